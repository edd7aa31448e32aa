import { badArgument } from '../errors/checks.ts';
import { isArrayBuffer } from '../values/built-ins.ts';

/** A piece of a byte stream. A string stands for its UTF-8. */
export type ByteChunk = ArrayBufferView | ArrayBuffer | string;

export function isChunk(value: unknown): value is ByteChunk {
  return ArrayBuffer.isView(value) || isArrayBuffer(value) || typeof value === 'string';
}

export function toBytes(name: string, chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  if (isArrayBuffer(chunk)) return new Uint8Array(chunk);
  // Half a surrogate pair would be encoded as U+FFFD, silently.
  if (typeof chunk === 'string' && !/\p{Cs}/u.test(chunk)) return new TextEncoder().encode(chunk);
  throw badArgument(name, 'each chunk', 'bytes or well-formed text', chunk);
}
