export type { ByteChunk } from './chunks.ts';
export { decodeLines } from './decode-lines.ts';
export type { DecodeOptions } from './decoder.ts';
export type { DecodeLinesOptions } from './line-cursor.ts';
export type { BlobLike, BodyLike, Decoded } from './content.ts';
export type { ReadProgressOptions, ReadProgress } from './progress.ts';
