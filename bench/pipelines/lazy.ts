import Lazy from 'lazy.js';
import * as f from './callbacks.ts';
import { chainsOf } from './fluent.ts';
import type { Pipelines } from './inputs.ts';

export default {
  ...chainsOf((items) => Lazy(Array.isArray(items) ? items : [...items])),
  flatMap: (rows) => Lazy(rows).map(f.cells).flatten().filter(f.isEven).reduce(f.add, 0),
  range: (size) =>
    Lazy.range(size)
      .filter(f.isRound)
      .map(f.half)
      .take(size / 10)
      .toArray(),
  chunked: (items) => Lazy(items).chunk(8).toArray(),
  slidingWindow: (items) => Lazy(items).consecutive(4).toArray(),
  zip: (items) => Lazy(items).zip(items).toArray(),
  groupBy: (orders) => Lazy(orders).groupBy(f.city).get('Graz')?.length,
  unique: (items) => Lazy(items).uniq().toArray(),
} satisfies Pipelines;
