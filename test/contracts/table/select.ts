import { branches, lazy, type Table } from '../contract.ts';

const isOdd = (n) => n % 2 === 1;

export default {
  take: lazy((k) => [k.source(), 3], { reads: 1 }),
  drop: lazy((k) => [k.source(), 2], { reads: 3 }),
  tail: lazy((k) => [k.source(), 3]),
  takeWhile: lazy((k) => [k.source(), k.awaited((n) => n !== 9)], { reads: 1 }),
  takeWhileInclusive: lazy((k) => [k.source(), k.awaited((n) => n !== 9)], { reads: 1 }),
  dropWhile: lazy((k) => [k.source(), k.awaited((n) => n < 4)], { reads: 3 }),
  slice: [
    lazy((k) => [k.source(), 1, 7, 2], { reads: 2 }),
    lazy((k) => [k.source(), 1, -2], { reads: 4 }),
    lazy((k) => [k.source(), -5, -1]),
    lazy((k) => [k.source(), 5, 0, -2], { reads: 6 }),
  ],
  strip: lazy((k) => [k.source(), k.awaited(isOdd)], { reads: 3 }),
  lstrip: lazy((k) => [k.source(), k.awaited(isOdd)], { reads: 3 }),
  rstrip: lazy((k) => [k.source(), k.awaited((n) => n === 3 || n === 6)], { reads: 2 }),
  extract: [
    lazy((k) => [k.source(), [2, 0, 2, 5, 1]], { reads: 3 }),
    lazy((k) => [k.source(), [1, 1, 4], { monotonic: true }], { reads: 2 }),
  ],
  strictlyN: lazy((k) => [k.source(), 8], { reads: 1 }),
  beforeAndAfter: branches((k) => [k.source(), k.awaited(isOdd)], { reads: 1 }),
  locate: [
    lazy((k) => [k.source(), k.awaited((n) => n === 1)], { reads: 2 }),
    lazy((k) => [k.source(), k.awaited((a, b) => a < b), { windowSize: 2 }], { reads: 3 }),
  ],
  rlocate: lazy((k) => [k.source(), k.awaited(isOdd)], { holds: true }),
  iterIndex: lazy((k) => [k.source([2, 7, 2, 2, 7, 2]), 2, { start: 1, stop: 5 }], { reads: 3 }),
  longestCommonPrefix: lazy(
    (k) => [
      k.source([
        [2, 7, 1],
        [2, 7, 8],
      ]),
    ],
    { holds: true },
  ),
  timeLimited: lazy((k) => [k.source(), 3_600_000], { reads: 1 }),
} satisfies Table;
