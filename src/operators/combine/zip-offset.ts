import type { Cursor } from '../../engine/cursor.ts';
import { IntegerCursor } from '../../engine/integer-cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import type { Combined, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkArray, checkInteger } from '../../errors/checks.ts';
import { DropCursor } from '../select/drop.ts';
import { MapCursor } from '../transform/map.ts';
import { ChainCursor } from './chain.ts';
import { type FilledRow, ZipLongestCursor } from './zip-longest.ts';
import { ZipCursor } from './zip.ts';

/** Options of `zipOffset`. */
export interface ZipOffsetOptions<F> {
  /** For each source, how many items to skip or, if negative, how many fills to put first. */
  offsets: readonly number[];
  /** Go on until the longest source ends. Default false. */
  longest?: boolean;
  /** What stands in for missing items. Default `undefined`. */
  fill?: F;
}

function shifted(source: Cursor<unknown>, offset: number, fill: unknown): Cursor<unknown> {
  if (offset >= 0) return new DropCursor(source, offset);
  return new ChainCursor([new MapCursor(new IntegerCursor(0, 1, -offset), () => fill), source]);
}

export function offsetRows<Row>(
  sources: readonly Cursor<unknown>[],
  { offsets, longest, fill }: ZipOffsetOptions<unknown>,
): Cursor<Row> {
  const columns = sources.map((source, index) => shifted(source, offsets[index], fill));
  return longest ? new ZipLongestCursor(columns, fill) : new ZipCursor(columns);
}

/**
 * Like `zip`, with each source shifted by its offset.
 *
 * Memory: O(1).
 *
 * @throws RangeError unless there is one offset for each source.
 *
 * @example
 * ```ts
 * import { zipOffset } from 'iterloom';
 *
 * [...zipOffset('abc', [1, 2, 3], { offsets: [1, -1], fill: 0 })]; // => [['b', 0], ['c', 1]]
 * ```
 */
export function zipOffset<S extends Source[], F = undefined>(
  ...args: [...sources: S, options: ZipOffsetOptions<F>]
): Lazy<Combined<S>, FilledRow<S, F>> {
  const [sources, options] = splitOptions<ZipOffsetOptions<F>>(args);
  const offsets = checkEach('zipOffset', 'offsets', options.offsets, sources.length, -Infinity);
  return lazy(offsetRows(openAll('zipOffset', sources), { ...options, offsets }));
}

/** Requires one integer of at least `min` for each of `count` sources. */
export function checkEach(
  name: string,
  param: string,
  given: unknown,
  count: number,
  min: number,
): number[] {
  checkArray(name, param, given);
  const values = given as number[];
  if (values.length !== count) {
    throw badArgument(
      name,
      `${param}.length`,
      `${count}, as for the sources`,
      values.length,
      RangeError,
    );
  }
  for (const value of values) checkInteger(name, param, value, min);
  return values;
}
