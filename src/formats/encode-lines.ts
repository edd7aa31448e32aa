import { lazy } from '../engine/iterators.ts';
import type { Lazy, Source } from '../engine/types.ts';
import { type Block, BlockCursor, openItems } from './block-cursor.ts';
import { type EncodeLinesOptions, lineEndOf, linesFormat } from './text-format.ts';

/**
 * Yields the bytes of a line for each string, in blocks. While an async source waits, the text at
 * hand is given out.
 *
 * Memory: one block, about 64 kB.
 *
 * @example
 * ```ts
 * import { encodeLines } from 'iterloom/formats';
 *
 * await new Blob([...encodeLines(['Ada', 'Grace'])]).text(); // => 'Ada\nGrace\n'
 * ```
 */
export function encodeLines<S extends Source<string>>(
  lines: S,
  options: EncodeLinesOptions = {},
): Lazy<S, Block> {
  const name = 'encodeLines';
  const format = linesFormat(name, lineEndOf(name, options));
  return lazy(new BlockCursor(name, openItems(name, lines, 'lines'), format, options));
}
