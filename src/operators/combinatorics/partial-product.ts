import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import {
  openFactors,
  type ProductOptions,
  type ProductRow,
  repeated,
} from '../../engine/options/factors.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { Combined, Items, Lazy, Source } from '../../engine/types.ts';

class PartialProductCursor<T> extends Junction<T, T[]> {
  private readonly repeat: number;
  /** Each source's items after its first, kept only for the columns that repeat it. */
  private readonly rests: T[][];
  private readonly row: T[] = [];
  private columns: Cursor<T>[] | undefined;
  private column = 0;

  constructor(sources: readonly Cursor<T>[], repeat: number) {
    super(sources);
    this.repeat = repeat;
    this.rests = sources.map(() => []);
  }

  pull(): Pulled<T[]> {
    const { row, columns } = this;
    if (!columns) return this.begin();
    for (; this.column < row.length; this.column++) {
      const item = columns[this.column].pull();
      if (item === WAIT) return WAIT;
      if (item === DONE) continue;
      if (this.repeat > 1) this.rests.at(this.column)?.push(item);
      row[this.column] = item;
      return [...row];
    }
    return this.stop();
  }

  /** @cold */
  private begin(): Pulled<T[]> {
    const { row, sources, repeat } = this;
    while (row.length < sources.length * repeat) {
      const place = row.length;
      const item = place < sources.length ? sources[place].pull() : row[place - sources.length];
      if (isSignal(item)) return item === DONE ? this.stop() : item;
      row.push(item);
    }
    this.columns = repeated('', this.rests, repeat, 0).map(
      (rest, place) => sources.at(place) ?? new ArrayCursor(rest),
    );
    return [...row];
  }
}

/**
 * Yields a row of each source's first item, then advances one source after the other to its end.
 * So every item appears, in far fewer rows than `product` has.
 *
 * Memory: O(1), or the whole input with `repeat`.
 *
 * @example
 * ```ts
 * import { partialProduct } from 'iterloom';
 *
 * [...partialProduct([1, 2], 'abc')]; // => [[1, 'a'], [2, 'a'], [2, 'b'], [2, 'c']]
 * ```
 */
export function partialProduct<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>>;
export function partialProduct<S extends Source[], const O extends ProductOptions>(
  ...args: [...sources: S, options: O | undefined]
): Lazy<Combined<S>, ProductRow<S, O>>;
export function partialProduct(...args: unknown[]): Source {
  const [sources, repeat] = openFactors('partialProduct', args);
  return lazy(new PartialProductCursor(sources, repeat));
}
