import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { SearchTerminal } from './search-terminal.ts';

/**
 * The index of the first item that passes `pred`, or -1. On an async source, a promise from `pred`
 * is awaited.
 *
 * Memory: O(1).
 *
 * @tasks position of an item, index of
 *
 * @example
 * ```ts
 * import { findIndex } from 'iterloom';
 *
 * findIndex([1, 4, 6], (n) => n % 2 === 0); // => 1
 * ```
 */
export function findIndex<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>, index: number) => Verdict<S, R>,
): Value<S, number> {
  checkFunction('findIndex', 'pred', pred);
  const input = open('findIndex', source);
  return finish(input, new SearchTerminal(pred, true, (found) => found?.[1] ?? -1));
}
