import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { DONE, type Signal } from '../../engine/signals.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, KeyOptions, Source, Value } from '../../engine/types.ts';
import { sameness } from '../../values/equal-to.ts';

class AllEqualTerminal<T> implements Terminal<T, boolean> {
  private first: unknown = undefined;
  private hasFirst = false;
  private differs = false;

  constructor(
    private readonly key: (item: T) => unknown,
    private readonly isSame: (a: unknown, b: unknown) => boolean,
  ) {}

  step(item: T): Signal | void {
    const { key } = this;
    const current = key(item);
    if (!this.hasFirst) this.first = current;
    this.hasFirst = true;
    if (this.isSame(this.first, current)) return;
    this.differs = true;
    return DONE;
  }

  result(): boolean {
    return !this.differs;
  }
}

/**
 * Whether all the items, or their keys, are equal. It stops at the first that differs.
 *
 * Memory: O(1).
 *
 * @tasks all the same, check that items are identical
 *
 * @example
 * ```ts
 * import { allEqual } from 'iterloom';
 *
 * allEqual('aAa', { key: (letter) => letter.toLowerCase() }); // => true
 * ```
 */
export function allEqual<S extends Source, K>(
  source: S,
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Value<S, boolean> {
  options = keyed<KeyOptions<Item<S>, K>>('allEqual', options);
  const input = open('allEqual', source);
  const { key, byValue } = keying('allEqual', options, input);
  return finish(input, new AllEqualTerminal(key, sameness(byValue)));
}
