import { iterate, zip } from 'iterare';
import * as f from './callbacks.ts';
import { chainsOf } from './fluent.ts';
import { operators } from './generators.ts';
import type { Pipelines } from './inputs.ts';

export default {
  ...chainsOf(iterate),
  flatMap: (rows) => iterate(rows).map(f.cells).flatten().filter(f.isEven).reduce(f.add, 0),
  range: (size) =>
    iterate(operators.range(size))
      .filter(f.isRound)
      .map(f.half)
      .take(size / 10)
      .toArray(),
  zip: (items) => zip(items, items).toArray(),
} satisfies Pipelines;
