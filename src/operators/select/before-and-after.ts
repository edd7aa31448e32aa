import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { type Branch, Splitter } from '../../engine/shapes/splitter.ts';
import type { Item, Lazy, Predicate, Source } from '../../engine/types.ts';

/**
 * Splits a source in two: the leading items that pass `pred`, and the rest. They can be read in
 * any order. The source is closed when neither needs it.
 *
 * Memory: O(1) if they are read in order; else the leading items.
 *
 * @example
 * ```ts
 * import { beforeAndAfter } from 'iterloom';
 *
 * const [head, body] = beforeAndAfter(['To: a', '', 'Hello'], (line) => line !== '');
 * [[...head], [...body]]; // => [['To: a'], ['', 'Hello']]
 * ```
 */
export function beforeAndAfter<S extends Source>(
  source: S,
  pred: Predicate<Item<S>>,
): [Lazy<S, Item<S>>, Lazy<S, Item<S>>] {
  const input = open('beforeAndAfter', source);
  const test = plainCallback('beforeAndAfter', 'pred', pred, input);
  const splitter = new Splitter(input, (item) => {
    if (!before.isComplete && !test(item)) before.complete();
    (before.isComplete ? after : before).offer(item);
  });
  const before: Branch<Item<S>> = splitter.branch();
  const after: Branch<Item<S>> = splitter.branch();
  return [lazy(before), lazy(after)];
}
