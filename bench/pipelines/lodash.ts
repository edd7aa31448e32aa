import _ from 'lodash';
import * as f from './callbacks.ts';
import { chainsOf } from './fluent.ts';
import type { Pipelines } from './inputs.ts';

export default {
  ...chainsOf((items) => _(Array.isArray(items) ? items : [...items])),
  flatMap: (rows) => _(rows).flatMap(f.cells).filter(f.isEven).reduce(f.add, 0),
  range: (size) =>
    _(_.range(size))
      .filter(f.isRound)
      .map(f.half)
      .take(size / 10)
      .value(),
  chunked: (items) => _.chunk(items, 8),
  zip: (items) => _.zip(items, items),
  groupBy: (orders) => _.groupBy(orders, f.city).Graz?.length,
  unique: (items) => _.uniq(items),
} satisfies Pipelines;
