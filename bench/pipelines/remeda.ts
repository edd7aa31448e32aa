import * as R from 'remeda';
import { city } from './callbacks.ts';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-last.ts';

export default {
  ...chainsOf({
    ...R,
    total: (source, ...operators) => R.pipe(source, ...operators, R.sum()),
    collect: R.pipe,
    range: (size) => R.range(0, size),
  }),
  chunked: (items) => R.chunk(items, 8),
  zip: (items) => R.zip(items, items),
  groupBy: (orders) => R.groupBy(orders, city).Graz?.length,
  unique: (items) => R.unique(items),
} satisfies Pipelines;
