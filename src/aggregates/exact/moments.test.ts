import { aggregate } from 'iterloom';
import {
  aggregatePartial,
  finishPartial,
  mergePartials,
  standardDeviation,
} from 'iterloom/aggregates';
import { expect, test } from 'vitest';

test.for([
  [[2n ** 60n, 2n ** 60n + 2n], 1],
  [[2 ** 60, 2n ** 60n + 2n], 1],
  [[1e200, -1e200], 1e200],
  [[1.7e308, -1.7e308], 1.7e308],
  [[1e-200, 3e-200], 1e-200],
  [[1e-200, 1e-200, 3e-200, 3e-200], 1e-200],
  [[1e-200, 3e-200, 2, 2], 1],
  [[1, 2, 4e300, 4e300], 2e300],
])('the standard deviation of %s, whole and merged from stored parts', ([values, expected]) => {
  const spec = standardDeviation();
  expect(aggregate(values, spec) / expected).toBeCloseTo(1, 12);
  for (let cut = 0; cut <= values.length; cut++) {
    const parts = [values.slice(0, cut), values.slice(cut)].map((part) =>
      JSON.parse(JSON.stringify(aggregatePartial(part, spec))),
    );
    for (const order of [parts, parts.toReversed()]) {
      expect(finishPartial(mergePartials(order, spec), spec) / expected).toBeCloseTo(1, 12);
    }
  }
});
