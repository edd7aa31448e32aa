import { badArgument } from '../../errors/checks.ts';
import { compareNested, compareValues } from '../../values/compare-values.ts';

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Text and runs of digits in turn, the digits without their leading zeros. */
const pieces = (text: string): string[] => text.split(/0*(\d+)/);

function comparePieces(a: string, b: string): number {
  const left = pieces(a);
  const right = pieces(b);
  for (let i = 0; i < left.length && i < right.length; i++) {
    const byDigitCount = i % 2 === 1 ? left[i].length - right[i].length : 0;
    const order = Math.sign(byDigitCount) || compareText(left[i], right[i]);
    if (order !== 0) return order;
  }
  return Math.sign(left.length - right.length) || compareText(a, b);
}

function compareItems(name: string, a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return comparePieces(a, b);
  if (typeof a === 'string') throw badArgument(name, 'b', 'a string', b);
  if (typeof b === 'string') throw badArgument(name, 'a', 'a string', a);
  return compareValues(name, a, b);
}

/**
 * Orders strings as people do, for a `compare` option: runs of digits by their value, however
 * long, and the rest by code unit, the same in every locale. Arrays are compared item by item in
 * the same way. Numbers, bigints, booleans and Dates have their usual order.
 *
 * Memory: the pieces of the two strings being compared.
 *
 * @throws {TypeError} If the two values are of different kinds, or have no order.
 * @tasks natural sort, sort file names with numbers
 *
 * @example
 * ```ts
 * import { naturalCompare, sorted } from 'iterloom';
 *
 * sorted(['file10', 'file2'], { compare: naturalCompare }); // => ['file2', 'file10']
 * naturalCompare(['disc2', 10], ['disc10', 1]); // => -1
 * ```
 */
export function naturalCompare(
  a: string | number | bigint | boolean | Date | readonly unknown[],
  b: string | number | bigint | boolean | Date | readonly unknown[],
): number {
  if (typeof a === 'string' && typeof b === 'string') return comparePieces(a, b);
  return Math.sign(compareNested('naturalCompare', a, b, 0, compareItems));
}
