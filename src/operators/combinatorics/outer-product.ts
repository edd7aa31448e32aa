import { immediate } from '../../engine/callbacks.ts';
import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

class OuterProductCursor<X, Y, R> extends Junction<unknown, R[]> {
  private readonly ys: Y[] = [];
  private readonly fn: (x: X, y: Y) => R;

  constructor(xs: Cursor<X>, ys: Cursor<Y>, fn: (x: X, y: Y) => R) {
    super([xs, ys]);
    this.fn = immediate('outerProduct', 'fn', fn, this);
  }

  pull(): Pulled<R[]> {
    const { ys, fn, sources } = this;
    if (readInto(ys, sources[1]) === WAIT) return WAIT;
    const x = sources[0].pull();
    if (isSignal(x)) return x;
    const row = new Array<R>(ys.length);
    for (let i = 0; i < row.length; i++) row[i] = fn(x as X, ys[i]);
    return row;
  }
}

/**
 * Yields a row for each `x`, which holds `fn(x, y)` for each `y`.
 *
 * Memory: all of `ys`.
 *
 * @example
 * ```ts
 * import { outerProduct } from 'iterloom';
 *
 * [...outerProduct([1, 2], [1, 2, 3], (x, y) => x * y)]; // => [[1, 2, 3], [2, 4, 6]]
 * ```
 */
export function outerProduct<S extends Source, Y extends Source, R>(
  xs: S,
  ys: Y,
  fn: (x: Item<S>, y: Item<Y>) => R,
): Lazy<Combined<[S, Y]>, R[]> {
  const name = 'outerProduct';
  checkFunction(name, 'fn', fn);
  return lazy(new OuterProductCursor(open(name, xs, 'xs'), open(name, ys, 'ys'), fn));
}
