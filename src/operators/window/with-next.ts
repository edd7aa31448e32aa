import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { PairwiseCursor } from './pairwise.ts';

/** Options of `withNext`. */
export interface WithNextOptions {
  /** Pair the last item with the first, in place of `undefined`. Default false. */
  wrap?: boolean | undefined;
}

/**
 * Yields every item with the one after it; unlike `pairwise`, the last item too.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { withNext } from 'iterloom';
 *
 * [...withNext('ab')]; // => [['a', 'b'], ['b', undefined]]
 * [...withNext('ab', { wrap: true })]; // => [['a', 'b'], ['b', 'a']]
 * ```
 */
export function withNext<S extends Source>(
  source: S,
  options: { wrap: true },
): Lazy<S, [Item<S>, Item<S>]>;
export function withNext<S extends Source>(
  source: S,
  options?: WithNextOptions,
): Lazy<S, [Item<S>, Item<S> | undefined]>;
export function withNext(source: Source, options: WithNextOptions = {}): Source {
  checkOptions('withNext', options);
  const { wrap } = options;
  let closing: [unknown] | undefined;
  const extended = new GatherCursor(
    open('withNext', source),
    (item) => {
      closing ??= [wrap ? item : undefined];
      return item;
    },
    () => closing ?? [],
  );
  return lazy(new PairwiseCursor(extended));
}
