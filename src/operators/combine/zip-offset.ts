import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import { offsetRows, type ZipOffsetOptions } from '../../engine/shapes/offset-rows.ts';
import type { Combined, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkArray, checkInteger } from '../../errors/checks.ts';
import type { FilledRow } from './zip-longest.ts';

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
  const [sources, options] = splitOptions<ZipOffsetOptions<F>>('zipOffset', args, [
    'offsets',
    'longest',
    'fill',
  ]);
  const offsets = checkEach('zipOffset', 'offsets', options.offsets, sources.length, -Infinity);
  const { longest, fill } = options;
  return lazy(offsetRows(openAll('zipOffset', sources), { offsets, longest, fill }));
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
