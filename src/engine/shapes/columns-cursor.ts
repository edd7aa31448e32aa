import { closeAll, closeInOrder } from '../closing.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { openAll } from '../open-many.ts';
import { open, tryOpen } from '../open.ts';
import { type Pulled, WAIT } from '../signals.ts';
import type { Source } from '../types.ts';
import { readInto } from './produce.ts';
import { zipCursor } from './zip-cursors.ts';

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
    return closeInOrder([{ close: () => closeAll(rows) }, this.source]);
  }
}
