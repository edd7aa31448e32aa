import { lazy } from '../../engine/iterators.ts';
import { asker } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { type Branch, Splitter } from '../../engine/shapes/splitter.ts';
import { WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Value } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';

/**
 * The inverse of `zip`: an iterator for each column of `rows`. The first row is read at the call
 * to count them, so an async source gives a promise and an empty one gives no iterators. A column
 * ends at the first row too short for it. The source is closed when the last column is.
 *
 * Memory: the items that one open column has passed and another has not read.
 *
 * @throws TypeError if a row is not an array.
 *
 * @tasks pairs to separate arrays
 *
 * @example
 * ```ts
 * import { unzip } from 'iterloom';
 *
 * const [letters, numbers] = unzip(new Map([['a', 1], ['b', 2]]));
 * [[...letters], [...numbers]]; // => [['a', 'b'], [1, 2]]
 * ```
 */
export function unzip<S extends Source<ArrayLike<unknown>>>(
  rows: S,
): Value<
  S,
  Item<S> extends infer Row extends readonly unknown[]
    ? { -readonly [I in keyof Row]: Lazy<S, Row[I]> }
    : Lazy<S, Item<Item<S>>>[]
>;
export function unzip(rows: Source<ArrayLike<unknown>>): unknown {
  const input = open('unzip', rows, 'rows');
  let columns: Branch<unknown>[] | undefined;
  const splitter: Splitter<ArrayLike<unknown>> = new Splitter(input, (row) => {
    const { length } = Object(row) as Partial<ArrayLike<unknown>>;
    if (typeof length !== 'number') throw badArgument('unzip', 'each row', 'an array', row);
    (columns ??= splitter.branches(length)).forEach((column, i) => {
      if (i >= length) column.complete();
      if (!column.isComplete) column.offer(row[i]);
    });
  });
  return asker(input)(() => {
    const signal = splitter.advance() ?? (columns?.length ? undefined : input.stop());
    return signal === WAIT ? WAIT : (columns ?? []).map((column) => lazy(column));
  });
}
