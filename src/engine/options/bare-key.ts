import type { Selector } from '../types.ts';

/**
 * A `key` beside a `compare` that has its own types, as a collator's has. TypeScript checks such a
 * `compare` before it has inferred the key's type, so here the key is checked against it instead.
 */
export interface ComparedKey<T, Compare> {
  /** Gives what to order by. */
  key: (item: T) => Compare extends (a: infer K, b: never) => number ? K : never;
  /** Orders two keys. */
  compare: Compare;
}

/** Options that have a `key`, or the key function alone. */
export type KeyOr<Options, T, K> = Options | Selector<T, K>;

/** Options that have a `key` and a `compare`, or the key function alone. */
export type OrderOr<Options, T, K, Compare> =
  KeyOr<Options, T, K> | (Omit<Options, 'key' | 'compare'> & ComparedKey<T, Compare>);

/** Gives the options that a bare function stands for. Anything else is left for the usual checks. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it saves each caller a cast
export function keyed<Options>(name: string, given: unknown): Options {
  if (typeof given !== 'function') return given as Options;
  if (given.length < 2) return { key: given } as Options;
  throw new TypeError(
    `${name}: a function in place of the options is a key, and gets one item; ` +
      'pass { compare } to order by a comparison of two, where that is an option',
  );
}
