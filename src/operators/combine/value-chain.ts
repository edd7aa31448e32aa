import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { isScalar, type Spread, type SpreadMode } from '../../engine/options/scalars.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import type { Lazy } from '../../engine/types.ts';

/**
 * Like `chain`, but a string, a byte array or a value that is no source is one item.
 *
 * Memory: O(1).
 *
 * @throws Only what a source throws, since any other value counts as an item.
 *
 * @example
 * ```ts
 * import { valueChain } from 'iterloom';
 *
 * [...valueChain(1, [2, 3], 'four')]; // => [1, 2, 3, 'four']
 * ```
 */
export function valueChain<V extends unknown[]>(
  ...values: V
): Lazy<SpreadMode<V>, Spread<V[number]>> {
  const sources = values.map((value) => (isScalar(value) ? [value] : value));
  return lazy(new ChainCursor(openAll('valueChain', sources)));
}
