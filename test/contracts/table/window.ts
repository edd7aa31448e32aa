import { lazy, type Table } from '../contract.ts';

export default {
  slidingWindow: [
    lazy((k) => [k.source(), 3], { reads: 3 }),
    lazy((k) => [k.source(), 20, { allowShorter: true }]),
  ],
  pairwise: lazy((k) => [k.source()], { reads: 2 }),
} satisfies Table;
