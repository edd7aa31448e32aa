import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CallbackStage } from '../../engine/shapes/callback-stage.ts';
import { judged } from '../../engine/shapes/verdicts.ts';
import { isSignal } from '../../engine/signals.ts';
import type { Item, Lazy, Predicate, Settled, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';

type Callback = (item: never) => unknown;

class MapIfCursor extends CallbackStage<never, unknown, [never]> {
  constructor(
    source: Cursor<never>,
    private readonly test: Callback,
    fn: Callback,
    private readonly otherwise: Callback,
  ) {
    super(source, fn);
  }

  pull(): unknown {
    const { test, fn, otherwise } = this;
    const item = this.pending ? this.pending.replay() : this.source.pull();
    if (isSignal(item)) return item;
    return this.pending
      ? this.outcome()
      : this.awaited(item, test(item) ? fn(item) : otherwise(item));
  }
}

/**
 * Yields what `fn` makes of each item that passes `pred`, and what `otherwise` makes of the rest,
 * which by default stay as they are. On an async source, a promise from those two is awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { mapIf } from 'iterloom';
 *
 * [...mapIf([1, -2, 3], (n) => n < 0, () => 'loss')]; // => [1, 'loss', 3]
 * ```
 */
export function mapIf<S extends Source, G extends Item<S>, U, V = Exclude<Item<S>, G>>(
  source: S,
  pred: (item: Item<S>) => item is G,
  fn: (item: G) => U,
  otherwise?: (item: Exclude<Item<S>, G>) => V,
): Lazy<S, Settled<S, U | V>>;
export function mapIf<S extends Source, U, V = Item<S>, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
  fn: (item: Item<S>) => U,
  otherwise?: (item: Item<S>) => V,
): Lazy<S, Settled<S, U | V>>;
export function mapIf(
  source: Source<never>,
  pred: Predicate<never>,
  fn: (item: never) => unknown,
  otherwise: (item: never) => unknown = identity,
): Source {
  const [input, test] = judged('mapIf', 'pred', pred, open('mapIf', source));
  checkFunction('mapIf', 'fn', fn);
  checkFunction('mapIf', 'otherwise', otherwise);
  return lazy(new MapIfCursor(input, test, fn, otherwise));
}
