export type { ByteChunk } from '../../text/chunks.ts';
export type { DecodeOptions } from '../../text/decoder.ts';
export type { DecodeLinesOptions } from '../../text/line-cursor.ts';
export { blocks, type BlocksOptions, type ByteOptions } from './blocks.ts';
export { type ByteReader, byteReader } from './byte-reader.ts';
export type { ByteInput, ByteRange, FileInput } from './byte-source.ts';
export {
  type ByteOutput,
  copyBytes,
  type CopyBytesOptions,
  type CopyProgress,
} from './copy-bytes.ts';
export { follow, type FollowOptions } from './follow.ts';
export { followBytes } from './follow-bytes.ts';
export type { FollowBytesOptions } from './follow-path.ts';
export { gzipOrPlain } from './gzip-or-plain.ts';
export { isSeekable } from './is-seekable.ts';
export { lines, type LinesOptions, linesSync } from './lines.ts';
export { readBytes, type ReadBytesOptions } from './read-bytes.ts';
export type { RecordSchema } from '../../formats/json/record-parser.ts';
export { readNdjson, type ReadNdjsonOptions } from './read-ndjson.ts';
export { readText, type ReadTextOptions, readTextSync } from './read-text.ts';
export { sameContent } from './same-content.ts';
export { splitBytes, type SplitBytesOptions } from './split-bytes.ts';
export { splitLines, type SplitLinesOptions } from './split-lines.ts';
export type { ParseRecordOptions } from '../../formats/json/json-cursor.ts';
export { readJsonArray, type ReadJsonArrayOptions } from './read-json-array.ts';
export type { ReaderInput } from './byte-source.ts';
