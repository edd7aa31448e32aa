import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { DefaultOptions, Item, Source, Value } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { type Options, PickTerminal } from './pick.ts';

/**
 * The first truthy item; else `default`, or `undefined`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { firstTrue } from 'iterloom';
 *
 * firstTrue(['', null, 'a']); // => 'a'
 * ```
 */
export function firstTrue<S extends Source, D = undefined>(
  source: S,
  options?: DefaultOptions<D>,
): Value<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined> | D>;
export function firstTrue(source: Source, options: Options = {}): unknown {
  checkOptions('firstTrue', options);
  return finish(
    open('firstTrue', source),
    new PickTerminal(Boolean, 'first', () => options.default),
  );
}
