import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Items, Lazy, Source } from '../../engine/types.ts';
import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { ZipCursor } from './zip.ts';

/** Options of `zipLongest`. */
export interface ZipLongestOptions<F> {
  /** What stands in for the items of a source that has ended. Default `undefined`. */
  fill?: F;
}

/** A row of one item from each of the sources `S`, any of which may be the fill `F`. */
export type FilledRow<S extends readonly unknown[], F> = {
  -readonly [I in keyof S]: Item<S[I]> | F;
};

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

/**
 * Like `zip`, for sources that must have the same length.
 *
 * Memory: O(1).
 *
 * @throws UnequalIterablesError when one source ends before another.
 *
 * @example
 * ```ts
 * import { zipEqual } from 'iterloom';
 *
 * [...zipEqual([1, 2], 'ab')]; // => [[1, 'a'], [2, 'b']]
 * [...zipEqual([1, 2], 'a')]; // throws UnequalIterablesError
 * ```
 */
export function zipEqual<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>> {
  return lazy(zipCursor('zipEqual', openAll('zipEqual', sources), true));
}

/**
 * Like `zip`, but goes on until the longest source ends, with `fill` for the others.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { zipLongest } from 'iterloom';
 *
 * [...zipLongest([1, 2], 'a', { fill: '-' })]; // => [[1, 'a'], [2, '-']]
 * ```
 */
export function zipLongest<S extends Source[]>(
  ...sources: S
): Lazy<Combined<S>, FilledRow<S, undefined>>;
export function zipLongest<S extends Source[], F = undefined>(
  ...args: [...sources: S, options: ZipLongestOptions<F>]
): Lazy<Combined<S>, FilledRow<S, F>>;
export function zipLongest(...args: unknown[]): Source {
  const [sources, { fill }] = splitOptions<ZipLongestOptions<unknown>>(args);
  return lazy(new ZipLongestCursor(openAll('zipLongest', sources), fill));
}
