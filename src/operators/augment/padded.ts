import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import { IteratorCursor } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `padded`. */
export interface PaddedOptions<F> {
  /** The least number of items to yield, 1 or more. Without it, the padding never ends. */
  length?: number | undefined;
  /** What to pad with. Default `undefined`. */
  fill?: F;
  /** Pad to the next multiple of `length`. Default false. */
  multiple?: boolean | undefined;
}

export function* repeated<T>(value: T, times = Infinity): Generator<T> {
  for (let i = 0; i < times; i++) yield value;
}

/**
 * Yields the items, then `fill` until there have been `length`. A longer source is not cut short.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { padded } from 'iterloom';
 *
 * [...padded([1, 2], { length: 3, fill: 0 })]; // => [1, 2, 0]
 * [...padded([1, 2, 3], { length: 2, fill: 0, multiple: true })]; // => [1, 2, 3, 0]
 * ```
 */
export function padded<S extends Source, F = undefined>(
  source: S,
  options: PaddedOptions<F> = {},
): Lazy<S, Item<S> | F> {
  checkOptions('padded', options);
  const { length = Infinity, fill, multiple } = options;
  checkLimit('padded', 'length', length, 1);
  let count = 0;
  const total = (): number =>
    multiple && length < Infinity ? Math.ceil(count / length) * length : length;
  return lazy(
    new GatherCursor<Item<S>, Item<S> | F>(
      open('padded', source),
      (item) => (count++, item),
      () => repeated(fill as F, total() - count),
    ),
  );
}

/**
 * Yields the items, then `undefined` without end.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { padNone, take } from 'iterloom';
 *
 * [...take(padNone([1]), 3)]; // => [1, undefined, undefined]
 * ```
 */
export function padNone<S extends Source>(source: S): Lazy<S, Item<S> | undefined> {
  return lazy(
    new ChainCursor<Item<S> | undefined>([
      open('padNone', source),
      new IteratorCursor(repeated(undefined)),
    ]),
  );
}
