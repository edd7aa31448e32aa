import { branches, lazy, type Table, value } from '../contract.ts';

const chunked = lazy((k) => [k.source(), 3], { reads: 3 });
const isOdd = (n) => n % 2 === 1;

export default {
  chunked,
  batched: chunked,
  ichunked: lazy((k) => [k.source(), 3], { reads: 1 }),
  chunkedEven: lazy((k) => [k.source(), 3], { reads: 5 }),
  sliced: lazy(() => ['abcde', 2]),
  constrainedBatches: lazy((k) => [k.source(), 7, { maxCount: 2, size: k.fn((n) => n % 7) }], {
    reads: 2,
  }),
  grouper: lazy((k) => [k.source(), 3, { fill: -1 }], { reads: 3 }),
  distribute: branches((k) => [k.source(), 3], { reads: 1, holds: true }),
  divide: value((k) => [k.source(), 3], { holds: true }),
  splitAt: lazy((k) => [k.source(), k.awaited(isOdd), { keepSeparator: true }], { reads: 1 }),
  splitBefore: lazy((k) => [k.source(), k.awaited(isOdd)], { reads: 2 }),
  splitAfter: lazy((k) => [k.source(), k.awaited(isOdd), { maxSplit: 2 }], {
    reads: 1,
    holds: true,
  }),
  splitWhen: lazy((k) => [k.source(), k.awaited((a, b) => a > b)], { reads: 2 }),
  splitInto: [
    lazy((k) => [k.source(), [2, 0, 3]], { reads: 2 }),
    lazy((k) => [k.source(), [1, undefined, 1]], { reads: 1, holds: true }),
  ],
  partition: branches((k) => [k.source(), k.awaited(isOdd)], { reads: 1, holds: true }),
  tee: branches((k) => [k.source(), 3], { reads: 1, holds: true }),
  unzip: branches(
    (k) => [
      k.source([
        [3, 1],
        [4, 1],
        [5, 9],
      ]),
    ],
    { reads: 1, holds: true, eager: true },
  ),
  groupAdjacent: lazy(
    (k) => [
      k.source(),
      { key: k.fn(isOdd), value: k.fn((n) => -n), reduce: k.fn((run) => run.join()) },
    ],
    { reads: 3 },
  ),
  consecutiveGroups: lazy((k) => [k.source(), { key: k.fn((n) => n), step: 4 }], { reads: 2 }),
  consecutiveRanges: lazy((k) => [k.source([0.1, 0.2, 0.3, 1]), { step: 0.1 }], {
    reads: 4,
    inspects: true,
  }),
  bucket: branches((k) => [k.source(), k.fn((n) => n % 3), { validator: k.fn((key) => key < 2) }], {
    reads: 1,
    holds: true,
    use: (buckets) => [buckets.get(0), buckets.get(1), buckets.keys()],
  }),
} satisfies Table;
