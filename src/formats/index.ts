export type { AsyncLazyIterator, LazyIterator } from '../engine/types.ts';
export type { AsyncContent, Content, SyncContent } from '../text/content.ts';
export * from '../text/index.ts';
export type { Block } from './block-cursor.ts';
export { CsvError, type CsvErrorCode, type CsvErrorDetails } from './csv/csv-error.ts';
export { decodeCsv } from './csv/decode-csv.ts';
export type { CsvDialect } from './csv/dialect.ts';
export { encodeCsv, type EncodeCsvOptions } from './csv/encode-csv.ts';
export type { DecodeCsvOptions } from './csv/options.ts';
export type { CsvOutput, CsvRecord, CsvTypeOptions } from './csv/records/record-type.ts';
export type { CsvSchema } from './csv/records/schema.ts';
export type { CsvType, CsvTypes, CsvValue } from './csv/values/converter.ts';
export { encodeLines } from './encode-lines.ts';
export {
  decodeEvents,
  type DecodeEventsOptions,
  type ServerEvent,
} from './events/decode-events.ts';
export {
  encodeEvents,
  type EncodeEventsOptions,
  type ServerEventInit,
} from './events/encode-events.ts';
export type { DecodeJsonArrayOptions } from './json/array-cursor.ts';
export { decodeJsonArray } from './json/decode-json-array.ts';
export { decodeNdjson } from './json/decode-ndjson.ts';
export { encodeJsonArray, type EncodeJsonOptions, encodeNdjson } from './json/encode-json.ts';
export type { ParseRecordOptions } from './json/json-cursor.ts';
export type { DecodeNdjsonOptions } from './json/ndjson-cursor.ts';
export type { EncodeLinesOptions } from './text-format.ts';
