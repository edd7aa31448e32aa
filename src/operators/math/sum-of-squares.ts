import { open } from '../../engine/open.ts';
import type { Source, Value } from '../../engine/types.ts';
import { sumOf } from './dot-product.ts';
import { operand } from './numbers.ts';

/**
 * The `sum` of the squares of numbers or of bigints.
 *
 * Memory: O(1).
 *
 * @throws TypeError unless the items are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { sumOfSquares } from 'iterloom';
 *
 * sumOfSquares([3, 4]); // => 25
 * ```
 */
export function sumOfSquares<S extends Source<number>>(source: S): Value<S, number>;
export function sumOfSquares<S extends Source<bigint>>(source: S): Value<S, bigint>;
export function sumOfSquares(source: Source): unknown {
  const name = 'sumOfSquares';
  return sumOf(name, open(name, source), (x) => operand(name, x) * (x as number));
}
