import buffer from 'node:buffer';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { NativeText } from '../../text/decoder.ts';
import { asBuffer } from '../byte-flows.ts';

/** Not every runtime, nor every build of Node, has these. */
const { isAscii, isUtf8, transcode } = buffer as Partial<typeof buffer>;

/** A shorter buffer is not worth freeing by hand. */
const WORTH_FREEING = 2 ** 14;

let closedPort: MessagePort | undefined;

/**
 * Frees a buffer now, by sending it nowhere. Left to the collector, many go back to the system at
 * once, and getting their pages again costs more than the decoding.
 */
function free(bytes: Buffer): void {
  if (bytes.length < WORTH_FREEING || bytes.length !== bytes.buffer.byteLength) return;
  if (!closedPort) (closedPort = new MessageChannel().port1).close();
  closedPort.postMessage(undefined, [bytes.buffer as ArrayBuffer]);
}

/**
 * Decodes UTF-8 with Node's vectorised routines, which on Node 20 are several times as fast as
 * `TextDecoder` for anything but ASCII. Gives undefined for bytes that are not valid.
 */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  if (isAscii?.(bytes)) return asBuffer(bytes).toString('latin1');
  if (!transcode || !isUtf8?.(bytes)) return undefined;
  const wide = transcode(bytes, 'utf8', 'utf16le');
  const text = wide.toString('utf16le');
  free(wide);
  return text;
}

export const nativeUtf8: NativeText = {
  decodeUtf8,
  hasNul: (bytes) => asBuffer(bytes).includes(0),
};
