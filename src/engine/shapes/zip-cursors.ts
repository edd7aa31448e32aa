import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { Junction } from '../closing.ts';
import type { Cursor } from '../cursor.ts';
import { DONE, isSignal, type Pulled, type Signal, WAIT } from '../signals.ts';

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

/** Two or three sources, the usual cases, give a tuple that the runtime often need not allocate. */
class TupleCursor<Row> extends ZipCursor<Row> {
  private readonly isTriple = this.sources.length === 3;

  override pull(): Pulled<Row> {
    if (this.row !== undefined) return this.pullRow();
    const first = this.sources[0].pull();
    if (isSignal(first)) return first === WAIT ? first : this.interrupt(first, []);
    const second = this.sources[1].pull();
    if (isSignal(second)) return this.interrupt(second, [first]);
    if (this.isTriple) {
      const third = this.sources[2].pull();
      if (isSignal(third)) return this.interrupt(third, [first, second]);
      return [first, second, third] as Row;
    }
    return [first, second] as Row;
  }

  /** A row that a source has ended in is never yielded. @cold */
  private interrupt(signal: Signal, start: unknown[]): Signal {
    this.row = start;
    this.filled = start.length;
    return signal === WAIT ? signal : (super.pull() as Signal);
  }

  /** @cold */
  private pullRow(): Pulled<Row> {
    return super.pull();
  }
}

/** Pairs that go on until both sources have ended, as quickly after one has as before. */
class LongestPairCursor<Row> extends Junction<unknown, Row> {
  /** The item that a signal interrupted, or the fill once the first source has ended. */
  private first: unknown = undefined;
  private hasFirst = false;
  private isFirstOver = false;
  private isSecondOver = false;

  constructor(
    sources: readonly Cursor<unknown>[],
    private readonly fill: unknown,
  ) {
    super(sources);
  }

  pull(): Pulled<Row> {
    for (;;) {
      const first = this.hasFirst ? this.first : this.sources[0].pull();
      if (isSignal(first)) {
        if (first === WAIT) return first;
        if (this.isSecondOver) return DONE;
        this.first = this.fill;
        this.hasFirst = this.isFirstOver = true;
        continue;
      }
      const second = this.isSecondOver ? this.fill : this.sources[1].pull();
      if (isSignal(second)) {
        if (this.isFirstOver) return second;
        this.first = first;
        this.hasFirst = true;
        if (second === WAIT) return second;
        this.isSecondOver = true;
        continue;
      }
      if (this.hasFirst) this.hasFirst = this.isFirstOver;
      return [first, second] as Row;
    }
  }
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
  const isTuple = sources.length === 2 || sources.length === 3;
  return new (isTuple ? TupleCursor : ZipCursor)<Row>(sources, strict ? refuse : undefined);
}

/** Rows that go on until the longest source ends, with `fill` for the others. */
export function zipLongestCursor<Row>(
  sources: readonly Cursor<unknown>[],
  fill: unknown,
): Cursor<Row> {
  if (sources.length === 2) return new LongestPairCursor(sources, fill);
  return new ZipCursor(sources, (row) => {
    for (let column = 0; column < row.length; column++)
      if (row[column] === DONE) row[column] = fill;
    return row;
  });
}
