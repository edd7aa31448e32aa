import { Junction } from '../../engine/closing.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { DONE, isSignal, type Pulled } from '../../engine/signals.ts';
import type { Combined, Items, Lazy, Source } from '../../engine/types.ts';

export class ZipCursor<Row> extends Junction<unknown, Row> {
  /** The row that a `WAIT` interrupted, and how far it had come. */
  private row: unknown[] | undefined = undefined;
  filled = 0;

  pull(): Pulled<Row> {
    const { sources } = this;
    if (sources.length === 0) return DONE;
    const row = this.row ?? new Array<unknown>(sources.length);
    for (let column = this.filled; column < sources.length; column++) {
      const item = sources[column].pull();
      if (isSignal(item)) {
        this.row = row;
        this.filled = column;
        return item === DONE ? this.stop() : item;
      }
      row[column] = item;
    }
    this.row = undefined;
    this.filled = 0;
    return row as Row;
  }
}

/**
 * Yields an array of one item from each source, until the shortest ends. The others are then closed.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { zip } from 'iterloom';
 *
 * [...zip([1, 2, 3], 'ab')]; // => [[1, 'a'], [2, 'b']]
 * ```
 */
export function zip<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>> {
  return lazy(new ZipCursor(openAll('zip', sources)));
}
