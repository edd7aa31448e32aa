import { lazy, type Table } from '../contract.ts';

const quadratic = { holds: true, superlinear: true } as const;

export default {
  windowed: [
    lazy((k) => [k.source(), 3, { step: 2, fill: -1 }], { reads: 3 }),
    lazy((k) => [k.source(), 2, { step: 3 }], { reads: 2 }),
  ],
  slidingWindow: [
    lazy((k) => [k.source(), 3], { reads: 3 }),
    lazy((k) => [k.source(), 20, { allowShorter: true }]),
  ],
  pairwise: lazy((k) => [k.source()], { reads: 2 }),
  triplewise: lazy((k) => [k.source()], { reads: 3 }),
  withNext: lazy((k) => [k.source(), { wrap: true }], { reads: 2 }),
  stagger: [
    lazy((k) => [k.source(), { fill: -1 }], { reads: 2 }),
    lazy((k) => [k.source(), { offsets: [2, -2], longest: true, fill: -1 }], { reads: 3 }),
  ],
  windowedComplete: lazy((k) => [k.source(), 3], quadratic),
  substrings: lazy((k) => [k.source()], { reads: 1, ...quadratic }),
  subslices: lazy((k) => [k.source()], { reads: 1, ...quadratic }),
  substringsIndexes: lazy(() => ['abc']),
} satisfies Table;
