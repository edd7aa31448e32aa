import { decodeText } from '../../text/decode-text.ts';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import type { Origin } from '../setting.ts';
import type { Reading } from './content-options.ts';
import { Document } from './document.ts';

export function decode(bytes: Uint8Array, origin: Origin, encoding: string | undefined): string {
  try {
    return decodeText(bytes, { encoding, name: origin.source }).text;
  } catch (cause) {
    const message =
      `the text is not valid ${encoding ?? 'UTF-8 or UTF-16'}; ` +
      `save it as UTF-8, or set the encoding option (such as 'windows-1252')`;
    throw new ConfigError(message, { ...origin, line: (cause as { line?: number }).line, cause });
  }
}

/** Reads a text, or the bytes of one, in which no control character but white space may occur. */
export function toDocument(
  content: string | Uint8Array,
  origin: Origin,
  reading: Reading,
): Document {
  if (Buffer.byteLength(content) > reading.maxBytes) throw pastLimit('maxBytes', reading, origin);
  const text = typeof content === 'string' ? content : decode(content, origin, reading.encoding);
  // Old Windows tools, such as `copy a+b`, end a file with Ctrl-Z.
  const document = new Document(text.endsWith('\x1a') ? text.slice(0, -1) : text, origin, reading);
  // eslint-disable-next-line no-control-regex -- They are what it looks for.
  const control = document.text.search(/[\0-\x08\x0e-\x1a\x1c-\x1f]/);
  if (control < 0) return document;
  const message = 'a control character is here; the data is binary, damaged or in another encoding';
  throw new ConfigError(message, document.at(control));
}
