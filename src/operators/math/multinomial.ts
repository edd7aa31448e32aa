import { binomial } from '../../values/exact-integers.ts';
import { answer, toBigInt } from './integers.ts';

/**
 * The number of different orderings of items of which `counts[0]` are alike, `counts[1]` are alike,
 * and so on. For two counts it is a binomial coefficient. Any bigint makes the result a bigint.
 *
 * Memory: O(1).
 *
 * @throws RangeError if a count is negative, or a number result would pass 2^53.
 *
 * @example
 * ```ts
 * import { multinomial } from 'iterloom';
 *
 * multinomial(1, 4, 4, 2); // => 34650
 * multinomial(50n, 50n); // => 100891344545564193334812497256n
 * ```
 */
export function multinomial(...counts: number[]): number;
export function multinomial(...counts: bigint[]): bigint;
export function multinomial(...counts: (number | bigint)[]): number | bigint;
export function multinomial(...counts: (number | bigint)[]): unknown {
  const big = counts.find((count) => typeof count === 'bigint');
  const limit = big === undefined ? Number.MAX_SAFE_INTEGER : Infinity;
  let [ways, total] = [1n, 0n];
  for (const count of counts.map((each) => toBigInt('multinomial', 'a count', each, 0))) {
    total += count;
    if (ways <= limit) ways *= binomial(total, count, limit);
  }
  return answer('multinomial', big, ways);
}
