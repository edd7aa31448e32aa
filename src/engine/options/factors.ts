import { checkSize } from '../../errors/check-size.ts';
import { checkFits, checkInteger } from '../../errors/checks.ts';
import type { Cursor } from '../cursor.ts';
import { openAll, splitOptions } from '../open-many.ts';
import type { Item, Items, Repeated } from '../types.ts';

/** Options of the functions that take one item from each source. */
export interface ProductOptions {
  /** How many times the sources are used, as if they were listed that often. Default 1. */
  repeat?: number | undefined;
}

/** A row of a product: a tuple, unless the options `O` have a `repeat` that is no literal. */
export type ProductRow<S extends readonly unknown[], O> = 'repeat' extends keyof O
  ? Repeated<Items<S>, O['repeat' & keyof O]> extends infer Row extends Item<S[number]>[]
    ? Row
    : Item<S[number]>[]
  : Items<S>;

/** Checks the arguments of a function like `product`, and opens its sources. */
export function openFactors<O extends ProductOptions>(
  name: string,
  args: unknown[],
  otherOptions: (keyof O)[] = [],
): [Cursor<unknown>[], repeat: number, Partial<O>] {
  const [sources, options] = splitOptions<O>(name, args, ['repeat', ...otherOptions]);
  const { repeat = 1 }: ProductOptions = options;
  checkInteger(name, 'repeat', repeat);
  return [openAll(name, sources), repeat, options];
}

/** The pools `repeat` times over. Each that is used must have `least` items. */
export function repeated<T>(name: string, pools: T[][], repeat: number, least: number): T[][] {
  checkFits(name, 'repeat times the number of pools', pools.length * repeat);
  return Array.from({ length: pools.length * repeat }, (_, place) => {
    const pool = pools[place % pools.length];
    checkSize(name, pool.length, least);
    return pool;
  });
}
