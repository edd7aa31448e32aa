export type { AsyncLazyIterator } from '../engine/types.ts';
export type { FilePath } from '../fs/file-path.ts';
export type { ByteInput } from '../fs/reading/byte-source.ts';
export { CsvError, type CsvErrorCode, type CsvErrorDetails } from '../formats/csv/csv-error.ts';
export type { ReadCsvOptions } from '../formats/csv/options.ts';
export { type CsvRecord, readCsv } from './read-csv.ts';
export type { CsvSchema } from '../formats/csv/records/schema.ts';
export type { CsvType, CsvTypes, CsvValue } from '../formats/csv/values/converter.ts';
export { writeCsv, type WriteCsvOptions } from './write-csv.ts';
