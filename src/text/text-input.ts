import type { Cursor } from '../engine/cursor.ts';
import { openContent } from './content.ts';
import { type DecodeOptions, Decoder } from './decoder.ts';
import { PlainBytes } from './gunzip.ts';
import { JoinedLines } from './line-sources.ts';
import { byteCounter, checkProgress, type ReadProgressOptions } from './progress.ts';

/** An input that is to be read as text. */
export interface TextInput {
  /** Its bytes, decompressed. A block lasts until the next is pulled. */
  bytes: Cursor<unknown>;
  decoder: Decoder;
  /** Opens each message: the file, or else the function. */
  place: string;
}

/** Checks the content and the options of a decoder. Reads nothing. */
export function textOfContent(
  name: string,
  input: unknown,
  options: DecodeOptions & ReadProgressOptions,
  param?: string,
): TextInput {
  checkProgress(name, options);
  const decoder = new Decoder(name, options);
  const { chunks, size } = openContent(name, input, param);
  // Text is passed on as UTF-8, whatever encoding it once had.
  if (typeof input === 'string' || chunks instanceof JoinedLines) decoder.encoding = 'utf-8';
  const bytes = new PlainBytes(name, chunks, byteCounter(options.onProgress, size));
  return { bytes, decoder, place: name };
}
