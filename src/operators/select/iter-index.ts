import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import type { EqualityOptions, Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkLimit } from '../../errors/checks.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';
import { indicesWhere } from './locate.ts';
import { between } from './slice.ts';

/** Options of `iterIndex`. */
export interface IterIndexOptions extends EqualityOptions {
  /** The index to search from. Default 0. */
  start?: number | undefined;
  /** The index to stop before. By default, the end. */
  stop?: number | undefined;
}

/**
 * Yields the index of each item that equals `value`, compared by value.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { iterIndex } from 'iterloom';
 *
 * [...iterIndex('abaca', 'a', { start: 1 })]; // => [2, 4]
 * ```
 */
export function iterIndex<S extends Source>(
  source: S,
  value: Item<S>,
  options: IterIndexOptions = {},
): Lazy<S, number> {
  const input = open('iterIndex', source);
  const isSame = keying('iterIndex', options, input).byValue ? deepEqual : sameValueZero;
  const { start = 0, stop = Infinity } = options;
  checkInteger('iterIndex', 'start', start);
  checkLimit('iterIndex', 'stop', stop);
  return lazy(indicesWhere(between(input, start, stop), (item) => isSame(item, value), start));
}
