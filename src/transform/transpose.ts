import { zipCursor } from '../combine/zip-longest.ts';
import { closeAll } from '../core/closing.ts';
import { type Closing, type Cursor, Stage } from '../core/cursor.ts';
import { lazy } from '../core/iterators.ts';
import { openAll } from '../core/open-many.ts';
import { open, tryOpen } from '../core/open.ts';
import { readInto } from '../core/produce.ts';
import { type Pulled, WAIT } from '../core/signals.ts';
import type { Item, Lazy, Source } from '../core/types.ts';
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
