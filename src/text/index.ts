export type { ByteChunk } from './chunks.ts';
export { decodeLines } from './decode-lines.ts';
export type { DecodeOptions } from './decoder.ts';
export type { DecodeLinesOptions } from './line-cursor.ts';
