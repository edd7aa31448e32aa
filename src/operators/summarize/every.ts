import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { SearchTerminal, type Test } from './search-terminal.ts';

/**
 * Whether all items pass `pred`, or are truthy. On an async source, a promise from `pred` is
 * awaited.
 *
 * Memory: O(1).
 *
 * @tasks all match
 *
 * @example
 * ```ts
 * import { every } from 'iterloom';
 *
 * every([1, 4], (n) => n > 3); // => false
 * every([]); // => true
 * ```
 */
export function every<S extends Source, R = never>(
  source: S,
  pred?: (item: Item<S>, index: number) => Verdict<S, R>,
): Value<S, boolean>;
export function every(source: Source, pred: Test<unknown> = Boolean): unknown {
  checkFunction('every', 'pred', pred);
  return finish(open('every', source), new SearchTerminal(pred, false, (found) => !found));
}
