import { open } from '../../engine/open.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';

/**
 * Yields every window of `n` items, with all the items before it and all those after it.
 *
 * Memory: the whole input.
 *
 * @throws TooShortError if there are fewer than `n` items.
 *
 * @example
 * ```ts
 * import { windowedComplete } from 'iterloom';
 *
 * [...windowedComplete([1, 2, 3], 2)]; // => [[[], [1, 2], [3]], [[1], [2, 3], []]]
 * ```
 */
export function windowedComplete<S extends Source>(
  source: S,
  n: number,
): Lazy<S, [before: Item<S>[], window: Item<S>[], after: Item<S>[]]>;
export function windowedComplete(source: Source, n: number): Source {
  checkInteger('windowedComplete', 'n', n);
  return collectThen(open('windowedComplete', source), function* (items) {
    if (items.length < n)
      throw new TooShortError(`windowedComplete: expected ${n} items or more, got ${items.length}`);
    for (let i = 0; i + n <= items.length; i++)
      yield [items.slice(0, i), items.slice(i, i + n), items.slice(i + n)];
  });
}
