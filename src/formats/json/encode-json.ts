import { lazy } from '../../engine/iterators.ts';
import type { Lazy, Source } from '../../engine/types.ts';
import { type Block, BlockCursor, openItems } from '../block-cursor.ts';
import { type EncodeLinesOptions, lineEndOf, type TextFormat } from '../text-format.ts';
import { ndjsonFormat, stringifier, type StringifyOptions } from './stringifier.ts';

/** Options of {@link encodeNdjson} and {@link encodeJsonArray}. */
export interface EncodeJsonOptions extends EncodeLinesOptions, StringifyOptions {}

/**
 * Yields the bytes of a line of JSON for each value, in blocks. A bigint is written as a number.
 *
 * Memory: one block, about 64 kB.
 *
 * @throws TypeError for a value that JSON cannot hold, giving its number.
 *
 * @example
 * ```ts
 * import { encodeNdjson } from 'iterloom/formats';
 *
 * await new Blob([...encodeNdjson([{ id: 1n }, 'two'])]).text(); // => '{"id":1}\n"two"\n'
 * ```
 */
export function encodeNdjson<S extends Source>(
  values: S,
  options: EncodeJsonOptions = {},
): Lazy<S, Block> {
  const name = 'encodeNdjson';
  const format = ndjsonFormat(name, options)(lineEndOf(name, options));
  return lazy(new BlockCursor(name, openItems(name, values, 'values'), format, options));
}

/**
 * Yields the bytes of one JSON array with each value on a line of its own, in blocks. If the source
 * fails, the array is left open, so that no reader takes it for whole.
 *
 * Memory: one block, about 64 kB.
 *
 * @throws TypeError for a value that JSON cannot hold, giving its number.
 *
 * @example
 * ```ts
 * import { encodeJsonArray } from 'iterloom/formats';
 *
 * await new Blob([...encodeJsonArray([{ id: 1 }, 2])]).text(); // => '[\n{"id":1},\n2\n]\n'
 * ```
 */
export function encodeJsonArray<S extends Source>(
  values: S,
  options: EncodeJsonOptions = {},
): Lazy<S, Block> {
  const name = 'encodeJsonArray';
  const eol = lineEndOf(name, options);
  const stringify = stringifier(name, options);
  const format: TextFormat = {
    start: () => '[',
    item: (value, index) => (index > 0 ? ',' : '') + eol + stringify(value, index),
    end: (count) => `${count > 0 ? eol : ''}]${eol}`,
  };
  return lazy(new BlockCursor(name, openItems(name, values, 'values'), format, options));
}
