import * as f from './callbacks.ts';
import type { Pipelines } from './inputs.ts';

/** The operators of a library whose functions take the source first. */
export interface Operators {
  map<T, U>(source: Iterable<T>, fn: (item: T) => U): Iterable<U>;
  filter<T>(source: Iterable<T>, pred: (item: T) => boolean): Iterable<T>;
  flatMap<T, U>(source: Iterable<T>, fn: (item: T) => Iterable<U>): Iterable<U>;
  take<T>(source: Iterable<T>, n: number): Iterable<T>;
  reduce<T, U>(source: Iterable<T>, fn: (total: U, item: T) => U, initial: U): U;
  range(size: number): Iterable<number>;
}

export const chainsOf = ({ map, filter, flatMap, take, reduce, range }: Operators): Pipelines => ({
  integers: (items) => reduce(map(filter(map(items, f.triple), f.isEven), f.increment), f.add, 0),
  objects: (orders) => reduce(map(filter(orders, f.isBulk), f.amount), f.add, 0),
  strings: (words) =>
    reduce(map(map(filter(words, f.startsWithL), f.suffix), f.lastCode), f.add, 0),
  flatMap: (rows) => reduce(filter(flatMap(rows, f.cells), f.isEven), f.add, 0),
  range: (size) => [...take(map(filter(range(size), f.isRound), f.half), size / 10)],
  set: (items) => reduce(filter(map(items, f.half), f.isEven), f.add, 0),
});
