import * as f from './callbacks.ts';
import type { Pipelines } from './inputs.ts';

type Operator = (argument: never) => unknown;

/** The operators of a library that pipes a source through curried functions. */
export interface Piping extends Record<'map' | 'filter' | 'flatMap' | 'take', Operator> {
  total(source: Iterable<unknown>, ...operators: unknown[]): number;
  collect(source: Iterable<unknown>, ...operators: unknown[]): unknown[];
  range(size: number): Iterable<number>;
}

export const chainsOf = ({
  map,
  filter,
  flatMap,
  take,
  total,
  collect,
  range,
}: Piping): Pipelines => ({
  integers: (items) => total(items, map(f.triple), filter(f.isEven), map(f.increment)),
  objects: (orders) => total(orders, filter(f.isBulk), map(f.amount)),
  strings: (words) => total(words, filter(f.startsWithL), map(f.suffix), map(f.lastCode)),
  flatMap: (rows) => total(rows, flatMap(f.cells), filter(f.isEven)),
  range: (size) => collect(range(size), filter(f.isRound), map(f.half), take(size / 10)),
  set: (items) => total(items, map(f.half), filter(f.isEven)),
});
