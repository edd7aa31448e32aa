import type { Cursor } from '../../engine/cursor.ts';
import { finish, StepTerminal } from '../../engine/shapes/terminal.ts';
import type { Signal } from '../../engine/signals.ts';
import type { Source, Value } from '../../engine/types.ts';
import { identity } from '../../values/ordering.ts';

/** Whether any item's key passes `test`, or with `wanted` false, whether none does. */
class AnyKeyTerminal<T, K> extends StepTerminal<T, boolean> {
  private isFound = false;

  constructor(
    source: Cursor<T>,
    private readonly wanted: boolean,
    private readonly test: (key: K) => boolean,
    private readonly key: (item: T) => K,
  ) {
    super(source);
  }

  protected step(item: T): Signal | void {
    const { key } = this;
    if (!this.test(key(item))) return;
    this.isFound = true;
    return this.stop();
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
  return finish(new AnyKeyTerminal(source, wanted, test, key));
}
