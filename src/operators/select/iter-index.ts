import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { EqualityOptions, Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkLimit } from '../../errors/checks.ts';
import { equalTo } from '../../values/equal-to.ts';
import { LocateStep } from './locate.ts';
import { between } from './slice.ts';

/** Options of `iterIndex`. */
export interface IterIndexOptions extends EqualityOptions {
  /** The index to search from, counted from the end if negative. Default 0. */
  start?: number | undefined;
  /** The index to stop before, counted from the end if negative. By default, the end. */
  stop?: number | undefined;
}

/**
 * Yields the index of each item that equals `value`, compared by value.
 *
 * Memory: O(1), or as many numbers as a negative bound counts.
 *
 * @example
 * ```ts
 * import { iterIndex } from 'iterloom';
 *
 * [...iterIndex('abaca', 'a', { start: 1 })]; // => [2, 4]
 * [...iterIndex('abaca', 'a', { start: -3, stop: -1 })]; // => [2]
 * ```
 */
export function iterIndex<S extends Source>(
  source: S,
  value: Item<S>,
  options: IterIndexOptions = {},
): Lazy<S, number> {
  const input = open('iterIndex', source);
  const byValue = keying('iterIndex', options, input).byValue;
  const { start = 0, stop = Infinity } = options;
  checkInteger('iterIndex', 'start', start, -Infinity);
  checkLimit('iterIndex', 'stop', stop, -Infinity);
  const isMatch = equalTo(value, byValue);
  if (start >= 0 && stop >= 0)
    return lazy(through(between(input, start, stop), new LocateStep(isMatch, start)));
  // Where the bounds lie shows only at the end, so each item's index or -1 is held in its place.
  const marks = through(
    input,
    new MapStep<Item<S>, number>((item, index) => (isMatch(item) ? index : -1)),
  );
  return lazy(through(between(marks, start, stop), new FilterStep((index) => index >= 0)));
}
