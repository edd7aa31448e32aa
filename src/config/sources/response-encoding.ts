import { isUtf8 } from 'node:buffer';
import { encodingName } from '../../text/codecs.ts';
import { findBom } from '../../text/detect-encoding.ts';
import type { Reading } from '../formats/content-options.ts';

/** The encoding that a content type names, unless the bytes are better left to speak for themselves. */
export function responseEncoding(
  contentType: string,
  bytes: Buffer,
  format: Reading['format'],
): string | undefined {
  const label = /charset="?([\w-]+)/.exec(contentType)?.[1];
  if (label === undefined || findBom(bytes)) return undefined;
  // JSON is UTF-8 whatever its label (RFC 8259), so the label counts only where the bytes are not.
  const isJson =
    format === 'json' ||
    format === 'json5' ||
    (!format && /^\s*\{/.test(bytes.toString('latin1', 0, 256)));
  if (isJson && isUtf8(bytes)) return undefined;
  try {
    return encodingName('fromHttp', label);
  } catch {
    // Browsers too pass over a label that they do not know, such as utf8mb4.
    return undefined;
  }
}
