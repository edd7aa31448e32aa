import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { CallbackStage } from '../../engine/shapes/callback-stage.ts';
import { finish, type Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';
import type { ByMode, Item, Source, Value } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';

class ReduceTerminal
  extends CallbackStage<unknown, never, [unknown, unknown, number]>
  implements Terminal<unknown>
{
  private total: unknown;
  private hasTotal = false;
  /** @countedFor fn 3 */
  declare protected index: number;

  constructor(
    source: Cursor<unknown>,
    fn: (...args: [unknown, unknown, number]) => unknown,
    initial: unknown[],
  ) {
    super(source, fn);
    this.total = initial[0];
    this.hasTotal = initial.length > 0;
  }

  pull(): Signal {
    const { fn } = this;
    for (; ; this.index++) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      if (this.hasTotal) {
        const total = this.pending
          ? this.outcome()
          : this.awaited(item, fn(this.total, item, this.index));
        if (isSignal(total)) return total;
        this.total = total;
      } else {
        this.total = item;
        this.hasTotal = true;
      }
    }
  }

  result(): unknown {
    if (this.hasTotal) return this.total;
    throw new TooShortError('reduce: expected an item or an initial value, got neither');
  }
}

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
  return finish(new ReduceTerminal(open('reduce', source), fn, initial));
}
