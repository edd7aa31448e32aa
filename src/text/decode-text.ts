import { type DecodeOptions, Decoder } from './decoder.ts';

export interface DecodedText {
  /** The text, without its byte-order mark and with its line ends as they were. */
  text: string;
  /** The standard name of the encoding, such as `'utf-8'`, `'utf-16le'` or `'windows-1252'`. */
  encoding: string;
  bom: boolean;
}

/**
 * Decodes a whole input, with the detection and the errors of `decodeLines`. `name` opens each
 * message. The `TypeError` for invalid bytes has their `line`, counted from 1.
 */
export function decodeText(
  bytes: Uint8Array,
  options: DecodeOptions & { name?: string } = {},
): DecodedText {
  const { name = 'decodeText' } = options;
  const decoder = new Decoder(name, options);
  const text = decoder.decode(bytes, true);
  if (decoder.hasFailed) {
    let line = 1;
    for (const ends = /\r\n?|\n/g; ends.test(text);) line++;
    throw decoder.failure(name, line);
  }
  return { text, encoding: decoder.encoding as string, bom: decoder.hasBom };
}
