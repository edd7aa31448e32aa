import type { Item, Lazy, Source } from '../../engine/types.ts';
import { cycles } from './ncycles.ts';

/**
 * Goes through the items `n` times, by default without end, and yields `[round, item]`.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { countCycle } from 'iterloom';
 *
 * [...countCycle('ab', 2)]; // => [[0, 'a'], [0, 'b'], [1, 'a'], [1, 'b']]
 * ```
 */
export function countCycle<S extends Source>(
  source: S,
  n: number = Number.POSITIVE_INFINITY,
): Lazy<S, [round: number, item: Item<S>]> {
  return cycles('countCycle', source, n, (item, round): [number, Item<S>] => [round, item]);
}
