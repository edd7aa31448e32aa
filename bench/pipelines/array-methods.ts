import * as f from './callbacks.ts';
import type { Pipelines } from './inputs.ts';

export default {
  integers: (items) => items.map(f.triple).filter(f.isEven).map(f.increment).reduce(f.add, 0),
  objects: (orders) => orders.filter(f.isBulk).map(f.amount).reduce(f.add, 0),
  strings: (words) => words.filter(f.startsWithL).map(f.suffix).map(f.lastCode).reduce(f.add, 0),
  flatMap: (rows) => rows.flatMap(f.cells).filter(f.isEven).reduce(f.add, 0),
  range: (size) =>
    Array.from({ length: size }, (_, i) => i)
      .filter(f.isRound)
      .map(f.half)
      .slice(0, size / 10),
  set: (items) => [...items].map(f.half).filter(f.isEven).reduce(f.add, 0),
  zip: (items) => items.map((item, i) => [item, items[i]]),
} satisfies Pipelines;
