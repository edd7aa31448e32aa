import { from, range, reduce, toArray, zip } from 'ix/iterable';
import * as ops from 'ix/iterable/operators';
import { add, city } from './callbacks.ts';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-last.ts';

// Its `distinct` takes quadratic time, and is left out.
export default {
  ...chainsOf({
    ...ops,
    total: (source, ...operators) =>
      reduce(from(source).pipe(...operators), { callback: add, seed: 0 }),
    collect: (source, ...operators) => toArray(from(source).pipe(...operators)),
    range: (size) => range(0, size),
  }),
  chunked: (items) => toArray(from(items).pipe(ops.buffer(8))),
  slidingWindow: (items) =>
    toArray(
      from(items).pipe(
        ops.buffer(4, 1),
        ops.filter((w) => w.length === 4),
      ),
    ),
  zip: (items) => toArray(zip(items, items)),
  groupBy(orders) {
    const group = toArray(from(orders).pipe(ops.groupBy(city))).find(({ key }) => key === 'Graz');
    return group && toArray(group).length;
  },
} satisfies Pipelines;
