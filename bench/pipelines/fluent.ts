import * as f from './callbacks.ts';
import type { Pipelines } from './inputs.ts';

/** The methods that the chaining libraries have in common. */
export interface Fluent<T> {
  map<U>(fn: (item: T) => U): Fluent<U>;
  filter(pred: (item: T) => boolean): Fluent<T>;
  reduce<U>(fn: (total: U, item: T) => U, initial: U): U;
}

export const chainsOf = (from: <T>(items: Iterable<T>) => Fluent<T>): Pipelines => ({
  integers: (items) => from(items).map(f.triple).filter(f.isEven).map(f.increment).reduce(f.add, 0),
  objects: (orders) => from(orders).filter(f.isBulk).map(f.amount).reduce(f.add, 0),
  strings: (words) =>
    from(words).filter(f.startsWithL).map(f.suffix).map(f.lastCode).reduce(f.add, 0),
  set: (items) => from(items).map(f.half).filter(f.isEven).reduce(f.add, 0),
});
