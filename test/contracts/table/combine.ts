import { exempt, lazy, type Table, value } from '../contract.ts';

const ragged = (k) => [k.source([2, 7, 1]), k.source(), k.source([8])];
const SORTED = [1, 2, 2, 5, 8];

export default {
  zip: lazy((k) => [k.source(), k.source([2, 7, 1]), k.source()], { reads: 3 }),
  chain: lazy(ragged, { reads: 1 }),
  valueChain: exempt('takes any value, so no argument is refused; it shares the cursor of chain'),
  zipEqual: lazy((k) => [k.source(), k.source()], { reads: 2 }),
  zipLongest: lazy((k) => [...ragged(k), { fill: -1 }], { reads: 3 }),
  zipOffset: [
    lazy((k) => [k.source(), k.source(), { offsets: [2, -1], fill: -1 }], { reads: 3 }),
    lazy((k) => [...ragged(k), { offsets: [0, 1, -2], longest: true }], { reads: 3 }),
  ],
  zipBroadcast: exempt('takes any value, so no argument is refused; it shares the cursors of zip'),
  zipFlat: lazy(
    (k) => [
      k.source([
        [1, 2],
        [3, 4],
      ]),
      k.source(),
    ],
    { reads: 2 },
  ),
  interleave: lazy((k) => [k.source(), k.source([2, 7, 1])], { reads: 2 }),
  interleaveLongest: lazy(ragged, { reads: 1 }),
  roundRobin: lazy(ragged, { reads: 1 }),
  interleaveEvenly: lazy((k) => [[k.source(), k.source()], { lengths: [3, 7] }], { reads: 1 }),
  interleaveRandomly: lazy((k) => [...ragged(k), { random: () => 0.5 }], { reads: 1 }),
  mergeSorted: lazy((k) => [k.source(SORTED), k.source([3, 4]), { key: k.fn((n) => n * 2) }], {
    reads: 2,
  }),
  sortTogether: value((k) => [[k.source(), k.source()], { key: k.fn((n) => -n), strict: true }], {
    holds: true,
  }),
  joinMappings: exempt('takes mappings, not sources'),
  collectMappings: exempt('takes mappings, not sources'),
} satisfies Table;
