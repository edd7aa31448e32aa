import buffer from 'node:buffer';
import { asBuffer } from './byte-flows.ts';

/** Not every runtime, nor every build of Node, has these. */
const { isAscii, isUtf8, transcode } = buffer as Partial<typeof buffer>;

/**
 * Decodes UTF-8 with Node's vectorised routines, which on Node 20 are several times as fast as
 * `TextDecoder` for anything but ASCII. Gives undefined for bytes that are not valid.
 */
export function nativeUtf8(bytes: Uint8Array): string | undefined {
  if (isAscii?.(bytes)) return asBuffer(bytes).toString('latin1');
  return isUtf8?.(bytes) ? transcode?.(bytes, 'utf8', 'utf16le').toString('utf16le') : undefined;
}
