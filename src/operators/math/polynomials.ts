import { listOf } from '../../errors/check-iterable.ts';
import { operand, zeroFor } from './numbers.ts';

/** A whole number in the type of `zero`. */
const like = (zero: unknown, n: number): number =>
  (typeof zero === 'bigint' ? BigInt(n) : n) as number;

/**
 * The coefficients, highest power first, of the polynomial that has these roots and leads with 1.
 *
 * Memory: the whole input.
 *
 * @throws TypeError unless the roots are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { polynomialFromRoots } from 'iterloom';
 *
 * polynomialFromRoots([2, 3]); // => [1, -5, 6]
 * ```
 */
export function polynomialFromRoots(roots: Iterable<number>): number[];
export function polynomialFromRoots(roots: Iterable<bigint>): bigint[];
export function polynomialFromRoots(roots: Iterable<unknown>): unknown[] {
  const list = listOf('polynomialFromRoots', 'roots', roots) as number[];
  const zero = zeroFor('polynomialFromRoots', list);
  const terms = [like(zero, 1)];
  for (const root of list) {
    for (let i = terms.push(zero) - 1; i > 0; i--) terms[i] -= root * terms[i - 1];
  }
  return terms;
}

/**
 * The value at `x` of the polynomial with these coefficients, highest power first.
 *
 * Memory: the whole input.
 *
 * @throws TypeError unless the values are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { polynomialEval } from 'iterloom';
 *
 * polynomialEval([1, -5, 6], 10); // => 56
 * ```
 */
export function polynomialEval(coefficients: Iterable<number>, x: number): number;
export function polynomialEval(coefficients: Iterable<bigint>, x: bigint): bigint;
export function polynomialEval(coefficients: Iterable<unknown>, x: unknown): unknown {
  const name = 'polynomialEval';
  const point = operand(name, x);
  const terms = listOf(name, 'coefficients', coefficients) as number[];
  const zero = zeroFor(name, terms, point);
  return terms.length > 0 ? terms.reduce((value, term) => value * point + term) : zero;
}

/**
 * The coefficients of a polynomial's derivative. Both lists have the highest power first.
 *
 * Memory: the whole input.
 *
 * @throws TypeError unless the coefficients are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { polynomialDerivative } from 'iterloom';
 *
 * polynomialDerivative([1, -5, 6]); // => [2, -5]
 * ```
 */
export function polynomialDerivative(coefficients: Iterable<number>): number[];
export function polynomialDerivative(coefficients: Iterable<bigint>): bigint[];
export function polynomialDerivative(coefficients: Iterable<unknown>): unknown[] {
  const terms = listOf('polynomialDerivative', 'coefficients', coefficients) as number[];
  const zero = zeroFor('polynomialDerivative', terms);
  return terms.slice(0, -1).map((term, index) => term * like(zero, terms.length - 1 - index));
}
