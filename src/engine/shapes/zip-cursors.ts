import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { Junction } from '../closing.ts';
import type { Cursor } from '../cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../signals.ts';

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

/** Reads rows until every source has ended. A row holds `DONE` for those that ended sooner. */
abstract class RaggedZipCursor<Row> extends Junction<unknown, Row> {
  private row: unknown[] = [];

  pull(): Pulled<Row> {
    const { row, sources } = this;
    while (row.length < sources.length) {
      const item = sources[row.length].pull();
      if (item === WAIT) return item;
      row.push(item);
    }
    this.row = [];
    if (!row.includes(DONE)) return row.length > 0 ? (row as Row) : DONE;
    return row.every((item) => item === DONE) ? DONE : this.mend(row);
  }

  protected abstract mend(row: unknown[]): Row;
}

export class ZipLongestCursor<Row> extends RaggedZipCursor<Row> {
  private readonly fill: unknown;

  constructor(sources: readonly Cursor<unknown>[], fill: unknown) {
    super(sources);
    this.fill = fill;
  }

  protected mend(row: unknown[]): Row {
    return row.map((item) => (item === DONE ? this.fill : item)) as Row;
  }
}

class ZipEqualCursor<Row> extends RaggedZipCursor<Row> {
  private readonly name: string;

  constructor(sources: readonly Cursor<unknown>[], name: string) {
    super(sources);
    this.name = name;
  }

  protected mend(row: unknown[]): never {
    const longer = row.findIndex((item) => item !== DONE);
    throw new UnequalIterablesError(
      `${this.name}: source ${row.indexOf(DONE) + 1} ended before source ${longer + 1}`,
    );
  }
}

/** Rows that end with the shortest source or, if `strict`, throw unless all end together. */
export function zipCursor<Row>(
  name: string,
  sources: readonly Cursor<unknown>[],
  strict: boolean | undefined,
): Cursor<Row> {
  return strict ? new ZipEqualCursor(sources, name) : new ZipCursor(sources);
}
