import { range, seq } from 'iterloom';
import * as f from './callbacks.ts';
import { chainsOf } from './fluent.ts';
import type { Pipelines } from './inputs.ts';

export default {
  ...chainsOf(seq),
  flatMap: (rows) => seq(rows).flatMap(f.cells).filter(f.isEven).reduce(f.add, 0),
  range: (size) =>
    seq(range(size))
      .filter(f.isRound)
      .map(f.half)
      .take(size / 10)
      .toArray(),
  chunked: (items) => seq(items).chunked(8).toArray(),
  slidingWindow: (items) => seq(items).slidingWindow(4).toArray(),
  zip: (items) => seq(items).zip(items).toArray(),
  groupBy: (orders) => seq(orders).groupBy(f.city).get('Graz')?.length,
  unique: (items) => seq(items).unique().toArray(),
} satisfies Pipelines;
