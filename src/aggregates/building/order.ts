import { type Ordering, ordering } from '../../engine/options/ordering.ts';
import type { OrderOptions, Selector } from '../../engine/types.ts';
import { type SkipNullish, skipsNullish } from './nullish.ts';

/** The ordering options of an aggregator that skips missing values and missing keys. */
export interface SkipOrderOptions<T, K> extends SkipNullish {
  /** Gives what to order by. */
  key?: Selector<T, K> | undefined;
  /** Orders two keys, as the callback of `Array.prototype.sort` does. */
  compare?: ((a: NoInfer<NonNullable<K>>, b: NoInfer<NonNullable<K>>) => number) | undefined;
}

export type AnyOrderOptions<T, K> = OrderOptions<T, K> | SkipOrderOptions<T, K>;

export function aggregatorOrder<T, K>(
  name: string,
  options: AnyOrderOptions<T, K>,
  sign: 1 | -1 = 1,
): Ordering<T, K> & { skips: boolean } {
  const skips = skipsNullish(name, options, ['first', 'last']);
  const rest = (skips ? { key: options.key, compare: options.compare } : options) as OrderOptions<
    T,
    K
  >;
  return { ...ordering(name, rest, { isAsync: false }, sign), skips };
}
