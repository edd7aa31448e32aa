import { open } from '../../engine/open.ts';
import {
  openFactors,
  type ProductOptions,
  type ProductRow,
  repeated,
} from '../../engine/options/factors.ts';
import { indexBelow, randomOf, type RandomOptions } from '../../engine/options/randomness.ts';
import { collectAllThen } from '../../engine/shapes/produce.ts';
import type { Combined, Items, Source, Value } from '../../engine/types.ts';
import { readThen } from './shuffled.ts';

/** Options of `randomProduct`. */
export interface RandomProductOptions extends ProductOptions, RandomOptions {}

/**
 * One row of `product` at random: an item from each source.
 *
 * Memory: the whole input.
 *
 * @throws TooShortError if a source is empty.
 *
 * @example
 * ```ts
 * import { randomProduct, range } from 'iterloom';
 *
 * const dice = randomProduct(range(1, 7), { repeat: 5 });
 * dice.length; // => 5
 * ```
 */
export function randomProduct<S extends Source[]>(...sources: S): Value<Combined<S>, Items<S>>;
export function randomProduct<S extends Source[], const O extends RandomProductOptions>(
  ...args: [...sources: S, options: O | undefined]
): Value<Combined<S>, ProductRow<S, O>>;
export function randomProduct(...args: unknown[]): unknown {
  const name = 'randomProduct';
  const [sources, repeat, options] = openFactors<RandomProductOptions>(name, args, ['random']);
  const random = randomOf(name, options);
  const pools = collectAllThen(sources, (all) => repeated(name, all, repeat, 1));
  return readThen(open(name, pools), (all) =>
    all.map((pool) => pool[indexBelow(pool.length, random)]),
  );
}
