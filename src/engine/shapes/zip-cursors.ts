import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { Junction } from '../closing.ts';
import type { Cursor } from '../cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../signals.ts';

/** Makes a whole row of one in which some sources, but not all, have given `DONE`. */
type Mend = (row: unknown[]) => unknown[];

/** Reads a row from several sources. Without `mend`, it ends with the shortest of them. */
class ZipCursor<Row> extends Junction<unknown, Row> {
  /** The row that a signal interrupted, and how far it had come. */
  protected row: unknown[] | undefined = undefined;
  protected filled = 0;
  private ended = 0;

  constructor(
    sources: readonly Cursor<unknown>[],
    private readonly mend: Mend | undefined,
  ) {
    super(sources);
  }

  pull(): Pulled<Row> {
    const { sources, mend } = this;
    const row = this.row ?? new Array<unknown>(sources.length);
    for (let column = this.filled; column < sources.length; column++) {
      const item = sources[column].pull();
      if (isSignal(item)) {
        this.row = row;
        this.filled = column;
        if (item === WAIT) return item;
        if (!mend) return this.stop();
        row[column] = item;
        this.ended++;
        continue;
      }
      row[column] = item;
    }
    const { ended } = this;
    this.row = undefined;
    this.filled = this.ended = 0;
    if (ended === sources.length) return DONE;
    return (ended > 0 && mend ? mend(row) : row) as Row;
  }
}

/** Two sources, the usual case, give an array literal, which the runtime often need not allocate. */
class PairCursor<Row> extends ZipCursor<Row> {
  override pull(): Pulled<Row> {
    if (this.row !== undefined) return this.pullRow();
    const left = this.sources[0].pull();
    if (isSignal(left)) return left === WAIT ? left : this.pullRow();
    const right = this.sources[1].pull();
    if (isSignal(right)) {
      this.row = [left, right];
      this.filled = 1;
      return right === WAIT ? right : this.pullRow();
    }
    return [left, right] as Row;
  }

  private pullRow(): Pulled<Row> {
    return super.pull();
  }
}

function rowsOf<Row>(sources: readonly Cursor<unknown>[], mend?: Mend): Cursor<Row> {
  return new (sources.length === 2 ? PairCursor : ZipCursor)<Row>(sources, mend);
}

/** Rows that end with the shortest source or, if `strict`, throw unless all end together. */
export function zipCursor<Row>(
  name: string,
  sources: readonly Cursor<unknown>[],
  strict?: boolean,
): Cursor<Row> {
  const refuse: Mend = (row) => {
    const longer = row.findIndex((item) => item !== DONE);
    throw new UnequalIterablesError(
      `${name}: source ${row.indexOf(DONE) + 1} ended before source ${longer + 1}`,
    );
  };
  return rowsOf(sources, strict ? refuse : undefined);
}

/** Rows that go on until the longest source ends, with `fill` for the others. */
export function zipLongestCursor<Row>(
  sources: readonly Cursor<unknown>[],
  fill: unknown,
): Cursor<Row> {
  return rowsOf(sources, (row) => {
    for (let column = 0; column < row.length; column++)
      if (row[column] === DONE) row[column] = fill;
    return row;
  });
}
