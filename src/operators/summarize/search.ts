import type { Cursor } from '../../engine/cursor.ts';
import { DONE, type Signal } from '../../engine/signals.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Source, Value } from '../../engine/types.ts';
import { identity } from '../../values/ordering.ts';

/** Whether any item's key passes `test`, or with `wanted` false, whether none does. */
class AnyKeyTerminal<T, K> implements Terminal<T, boolean> {
  private isFound = false;

  constructor(
    private readonly wanted: boolean,
    private readonly test: (key: K) => boolean,
    private readonly key: (item: T) => K,
  ) {}

  step(item: T): Signal | void {
    const { key } = this;
    if (!this.test(key(item))) return;
    this.isFound = true;
    return DONE;
  }

  result(): boolean {
    return this.isFound === this.wanted;
  }
}

export function search<S extends Source, T, K = T>(
  source: Cursor<T>,
  wanted: boolean,
  test: (key: K) => boolean,
  key = identity as (item: T) => K,
): Value<S, boolean> {
  return finish(source, new AnyKeyTerminal(wanted, test, key));
}
