import { closeAll } from '../../engine/closing.ts';
import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { open, tryOpen } from '../../engine/open.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { zipCursor } from '../combine/zip-longest.ts';
import type { SourceOfSources } from './flatten.ts';

/** Reads all the rows of a source, then zips them. */
export class ColumnsCursor<T> extends Stage<unknown, T[]> {
  private readonly rows: unknown[] = [];
  private columns: Cursor<T[]> | undefined = undefined;
  private readonly name: string;
  private readonly strict: boolean;

  constructor(name: string, rows: Source, strict: boolean) {
    super(open(name, rows));
    this.name = name;
    this.strict = strict;
  }

  pull(): Pulled<T[]> {
    const { name, rows } = this;
    if (!this.columns) {
      if (readInto(rows, this.source) === WAIT) return WAIT;
      const columns = zipCursor<T[]>(name, openAll(name, rows), this.strict);
      if (columns.isAsync && !this.isAsync)
        throw new TypeError(`${name}: a sync source cannot have async rows`);
      this.columns = columns;
    }
    return this.columns.pull();
  }

  protected override release(): Closing {
    const rows = this.columns
      ? [this.columns]
      : [...new Set(this.rows)].flatMap((row) => tryOpen(row) ?? []);
    return closeAll([...rows, this.source]);
  }
}

/**
 * Yields the columns of `rows`. There must be an end to the rows, but each may be endless.
 *
 * Memory: O(1) for each row, beyond the rows themselves.
 *
 * @throws UnequalIterablesError when one row ends before another.
 *
 * @example
 * ```ts
 * import { transpose } from 'iterloom';
 *
 * [...transpose([[1, 2, 3], [4, 5, 6]])]; // => [[1, 4], [2, 5], [3, 6]]
 * ```
 */
export function transpose<S extends SourceOfSources>(rows: S): Lazy<S, Item<Item<S>>[]> {
  return lazy(new ColumnsCursor('transpose', rows, true));
}
