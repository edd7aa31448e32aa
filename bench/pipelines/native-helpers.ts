import * as f from './callbacks.ts';
import { chainsOf } from './fluent.ts';
import { operators } from './generators.ts';
import type { Pipelines } from './inputs.ts';

export default {
  ...chainsOf((items) => Iterator.from(items)),
  flatMap: (rows) => rows.values().flatMap(f.cells).filter(f.isEven).reduce(f.add, 0),
  range: (size) =>
    Iterator.from(operators.range(size))
      .filter(f.isRound)
      .map(f.half)
      .take(size / 10)
      .toArray(),
} satisfies Pipelines;
