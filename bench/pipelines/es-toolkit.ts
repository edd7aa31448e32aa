import { chunk, groupBy, range, sum, uniq, windowed, zip } from 'es-toolkit';
import * as fp from 'es-toolkit/fp';
import { city } from './callbacks.ts';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-last.ts';

export default {
  ...chainsOf({
    ...fp,
    total: (source, ...operators) => sum(fp.pipe(source, ...operators)),
    collect: fp.pipe,
    range,
  }),
  chunked: (items) => chunk(items, 8),
  slidingWindow: (items) => windowed(items, 4),
  zip: (items) => zip(items, items),
  groupBy: (orders) => groupBy(orders, city).Graz?.length,
  unique: (items) => uniq(items),
} satisfies Pipelines;
