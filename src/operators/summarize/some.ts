import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { SearchTerminal, type Test } from './search-terminal.ts';

/**
 * Whether any item passes `pred`, or is truthy. On an async source, a promise from `pred` is
 * awaited.
 *
 * Memory: O(1).
 *
 * @tasks any match
 *
 * @example
 * ```ts
 * import { some } from 'iterloom';
 *
 * some([1, 4], (n) => n > 3); // => true
 * some([0, '']); // => false
 * ```
 */
export function some<S extends Source, R = never>(
  source: S,
  pred?: (item: Item<S>, index: number) => Verdict<S, R>,
): Value<S, boolean>;
export function some(source: Source, pred: Test<unknown> = Boolean): unknown {
  checkFunction('some', 'pred', pred);
  return finish(open('some', source), new SearchTerminal(pred, true, Boolean));
}
