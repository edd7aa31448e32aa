import { isUtf8 } from 'node:buffer';
import { encodingName } from '../../text/codecs.ts';
import { findBom } from '../../text/detect-encoding.ts';
import type { Reading } from '../formats/content-options.ts';
import { guessFormats } from '../formats/guess-formats.ts';

/** Whether the format's specification fixes the encoding, as those of JSON, TOML and YAML do. */
function isUnicodeFormat(bytes: Buffer, { format, isNamedIni }: Reading): boolean {
  if (isNamedIni) return false;
  const likeliest = format ?? guessFormats(bytes.toString('latin1'))[0];
  return typeof likeliest === 'string' && likeliest !== 'env' && likeliest !== 'ini';
}

/** The encoding that a content type names, unless the bytes are better left to speak for themselves. */
export function responseEncoding(
  contentType: string,
  bytes: Buffer,
  reading: Reading,
): string | undefined {
  const label = /charset="?([\w-]+)/.exec(contentType)?.[1];
  if (label === undefined || findBom(bytes)) return undefined;
  // Servers add a label by default, so for a Unicode format it counts only where UTF-8 fails.
  if (isUnicodeFormat(bytes, reading) && isUtf8(bytes)) return undefined;
  try {
    return encodingName('fromHttp', label);
  } catch {
    // Browsers too pass over a label that they do not know, such as utf8mb4.
    return undefined;
  }
}
