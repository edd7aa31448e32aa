import { immediate } from '../../engine/callbacks.ts';
import { openAll } from '../../engine/open-many.ts';
import { keyed } from '../../engine/options/bare-key.ts';
import { sortThen } from '../../engine/shapes/sort-then.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Combined, Immediate, Item, Source, Value } from '../../engine/types.ts';
import { badArgument, checkArray, checkFunction, checkOptions } from '../../errors/checks.ts';

/** Options of `sortTogether`, for the columns `C` and the indexes `By`. */
export interface SortTogetherOptions<C extends readonly unknown[], By extends readonly number[]> {
  /** The columns to sort by, the most significant first. Default `[0]`. */
  by?: By | undefined;
  /** Makes a row's key from its items in the columns `by`. */
  key?: ((...items: { [I in keyof By]: Item<C[By[I] & number]> }) => Immediate) | undefined;
  /** Put the greatest first. Default false. */
  reverse?: boolean | undefined;
  /** Where `null` and `undefined` go. By default they have no order. */
  nullish?: 'first' | 'last' | undefined;
  /** Throw unless the columns have the same length, rather than cut them short. Default false. */
  strict?: boolean | undefined;
}

const asArray = (...items: unknown[]): unknown[] => items;

/**
 * Sorts columns as a spreadsheet does: the items at one index stay together. The sort is stable.
 *
 * Memory: the whole input.
 *
 * @throws UnequalIterablesError with `strict`, if the columns differ in length.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { sortTogether } from 'iterloom';
 *
 * sortTogether([[3, 1, 2], 'abc']); // => [[1, 2, 3], ['b', 'c', 'a']]
 * ```
 */
export function sortTogether<C extends Source[], const By extends readonly number[] = [0]>(
  columns: readonly [...C],
  options?: SortTogetherOptions<C, By> | SortTogetherOptions<C, By>['key'],
): Value<Combined<C>, { [I in keyof C]: Item<C[I]>[] }>;
export function sortTogether(columns: readonly Source[], given: unknown = {}): unknown {
  const options = keyed<SortTogetherOptions<Source[], number[]>>('sortTogether', given);
  checkArray('sortTogether', 'columns', columns);
  checkOptions('sortTogether', options);
  const { by = columns.length > 0 ? [0] : [], key = asArray, reverse, nullish, strict } = options;
  checkArray('sortTogether', 'by', by);
  checkFunction('sortTogether', 'key', key);
  for (const column of by) {
    if (!Number.isInteger(column) || columns.at(column) === undefined) {
      throw badArgument('sortTogether', 'by', 'indexes of columns', column, RangeError);
    }
  }
  const rows = zipCursor<unknown[]>('sortTogether', openAll('sortTogether', columns), strict);
  const keyOf = immediate('sortTogether', 'key', key, rows);
  const order = {
    key: (row: unknown[]) => keyOf(...by.map((column) => row.at(column))),
    reverse,
    nullish,
  };
  return sortThen('sortTogether', rows, order, (sorted) =>
    columns.map((_, column) => sorted.map((row) => row[column])),
  );
}
