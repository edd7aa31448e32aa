import { open } from '../../engine/open.ts';
import { ReduceTerminal } from '../../engine/steps/reduce.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { ByMode, Item, Source, Value } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/**
 * Folds the items into one value with `fn(total, item, index)`, starting from `initial` or else
 * from the first item. On an async source, a promise from `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `initial`.
 *
 * @tasks fold
 *
 * @example
 * ```ts
 * import { reduce } from 'iterloom';
 *
 * reduce([1, 2, 3], (total, n) => total * 10 + n); // => 123
 * reduce(['ab', 'c'], (total, word) => total + word.length, 0); // => 3
 * ```
 */
export function reduce<S extends Source>(
  source: S,
  fn: (
    total: Item<S>,
    item: Item<S>,
    index: number,
  ) => Item<S> | ByMode<S, never, PromiseLike<Item<S>>>,
): Value<S, Item<S>>;
export function reduce<S extends Source, U>(
  source: S,
  fn: (total: U, item: Item<S>, index: number) => U | ByMode<S, never, PromiseLike<U>>,
  initial: U,
): Value<S, U>;
export function reduce(
  source: Source,
  fn: (total: unknown, item: unknown, index: number) => unknown,
  ...initial: unknown[]
): unknown {
  checkFunction('reduce', 'fn', fn);
  return finish(open('reduce', source), new ReduceTerminal(fn, initial.length > 0, initial[0]));
}
