import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { SearchTerminal, type Test } from './search-terminal.ts';

/**
 * The first item that passes `pred`, or `undefined`. On an async source, a promise from `pred` is
 * awaited.
 *
 * Memory: O(1).
 *
 * @tasks search for an item, first match
 *
 * @example
 * ```ts
 * import { find } from 'iterloom';
 *
 * find([1, 4, 6], (n) => n % 2 === 0); // => 4
 * ```
 */
export function find<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>, index: number) => item is U,
): Value<S, U | undefined>;
export function find<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>, index: number) => Verdict<S, R>,
): Value<S, Item<S> | undefined>;
export function find(source: Source, pred: Test<unknown>): unknown {
  checkFunction('find', 'pred', pred);
  return finish(open('find', source), new SearchTerminal(pred, true, (found) => found?.[0]));
}
