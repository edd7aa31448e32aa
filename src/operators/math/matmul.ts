import { listOf } from '../../errors/check-iterable.ts';
import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { zeroFor } from './numbers.ts';

type Matrix<T> = Iterable<Iterable<T>>;

function rowsOf(param: string, matrix: Matrix<unknown>, width?: number): number[][] {
  return listOf('matmul', param, matrix).map((items, index) => {
    const row = listOf('matmul', `a row of ${param}`, items);
    if (row.length === (width ??= row.length)) return row as number[];
    throw new UnequalIterablesError(
      `matmul: row ${index + 1} of ${param} has ${row.length} items, expected ${width}`,
    );
  });
}

/**
 * The product of two matrices of numbers or of bigints, each given as its rows.
 *
 * Memory: both matrices and the result.
 *
 * @throws UnequalIterablesError if `b` is ragged, or a row of `a` has not one item for each of its rows.
 * @throws TypeError unless the values are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { matmul } from 'iterloom';
 *
 * matmul([[1, 2], [3, 4]], [[10], [1]]); // => [[12], [34]]
 * ```
 */
export function matmul(a: Iterable<Iterable<number>>, b: Iterable<Iterable<number>>): number[][];
export function matmul(a: Iterable<Iterable<bigint>>, b: Iterable<Iterable<bigint>>): bigint[][];
export function matmul(a: Matrix<unknown>, b: Matrix<unknown>): unknown[][] {
  const right = rowsOf('b', b);
  const left = rowsOf('a', a, right.length);
  const first = right.at(0) ?? [];
  for (const row of right) zeroFor('matmul', row, first[0]);
  const columns = first.map((_, index) => right.map((row) => row[index]));
  return left.map((row) => {
    const zero = zeroFor('matmul', row, first[0]);
    return columns.map((column) => {
      let total = zero;
      for (let i = 0; i < row.length; i++) total += row[i] * column[i];
      return total;
    });
  });
}
