import { lazy, type Table } from '../contract.ts';

const PAIRS = [
  [3, 1],
  [4, 2],
  [5, 0],
];
const refuseOdd = (n) => {
  if (n % 2) throw new RangeError('odd');
  return n / 2;
};
const reversed = lazy((k) => [k.source()], { holds: true });

export default {
  map: lazy((k) => [k.source(), k.awaited((n, i) => n * i)], { reads: 1 }),
  filter: lazy((k) => [k.source(), k.awaited((n, i) => (n + i) % 2 === 0)], { reads: 2 }),
  filterFalse: lazy((k) => [k.source(), k.awaited((n) => n % 2)], { reads: 3 }),
  filterMap: lazy((k) => [k.source(), k.awaited((n) => (n % 2 ? null : n / 2))], { reads: 3 }),
  filterNullish: lazy((k) => [k.source([null, 0, undefined, 1])], { reads: 2, inspects: true }),
  compact: lazy((k) => [k.source([0, 2, '', 1])], { reads: 2, inspects: true }),
  compress: lazy((k) => [k.source(), k.source([0, 2, 0, 2, 2])], { reads: 4 }),
  flatMap: [
    lazy((k) => [k.source(), k.awaited((n, i) => (n === 3 ? [] : [n, i]))], { reads: 2 }),
    lazy((k) => [k.source(), k.awaited((n, i) => new Set([n, i]))], { reads: 1 }),
  ],
  gather: [
    lazy((k) => [k.source(), k.fn(() => ({ step: (n, emit) => [n, n].forEach(emit) }))], {
      reads: 1,
    }),
    lazy((k) => [k.source(), k.fn(() => ({ step: (n) => n < 4, finish: (emit) => emit(0) }))], {
      reads: 3,
    }),
  ],
  mapIf: lazy(
    (k) => [k.source(), k.awaited((n) => n > 3), k.awaited((n) => -n), k.awaited((n) => n * 10)],
    { reads: 1 },
  ),
  starMap: lazy((k) => [k.source(PAIRS), k.awaited((a, b) => a + b)], { reads: 1 }),
  doubleStarMap: lazy(
    (k) => [
      k.source(PAIRS.map((args) => [args, { by: 2 }])),
      k.awaited((a, b, { by }) => (a + b) * by),
    ],
    { reads: 1 },
  ),
  mapExcept: lazy((k) => [k.source(), k.awaited(refuseOdd), RangeError], { reads: 3 }),
  filterExcept: lazy((k) => [k.source(), k.awaited(refuseOdd), [RangeError, TypeError]], {
    reads: 3,
  }),
  iterSuppress: lazy((k) => [k.source(), RangeError], { reads: 1 }),
  enumerate: lazy((k) => [k.source(), { start: 10, step: -2 }], { reads: 1 }),
  accumulate: [
    lazy((k) => [k.source()], { reads: 1, inspects: true }),
    lazy((k) => [k.source(), k.fn((a, b) => a + b), { initial: 10 }], { reads: 0 }),
  ],
  difference: [
    lazy((k) => [k.source()], { reads: 1, inspects: true }),
    lazy((k) => [k.source(), k.fn((a, b) => a * b), { initial: 0 }], { reads: 2 }),
  ],
  replace: lazy((k) => [k.source(), k.fn((a, b) => a < b), [7, 8], { windowSize: 2, count: 2 }], {
    reads: 2,
  }),
  sideEffect: [
    lazy((k) => [k.source(), k.awaited(() => false)], { reads: 1 }),
    lazy(
      (k) => [
        k.source(),
        k.awaited(() => 0),
        { chunkSize: 3, before: k.awaited(() => 0), after: k.awaited(() => 0) },
      ],
      { reads: 3 },
    ),
  ],
  flatten: lazy((k) => [k.source([[], ...PAIRS, new Set([2])])], { reads: 2 }),
  collapse: [
    lazy((k) => [k.source([[[]], 3, [2, [7]], 1])], { reads: 2 }),
    lazy((k) => [k.source([[2, [7]], 1]), { isLeaf: k.fn((part) => part.length === 1) }], {
      reads: 1,
    }),
  ],
  reshape: [
    lazy((k) => [k.source(PAIRS), 3], { reads: 2 }),
    lazy((k) => [k.source(), [2, 1, 3]], { reads: 3 }),
  ],
  transpose: lazy((k) => [k.source(PAIRS)], { holds: true }),
  runLengthEncode: lazy((k) => [k.source([3, 3, 5, 5, 1, 3])], { reads: 3 }),
  runLengthDecode: lazy((k) => [k.source([[2, 0], ...PAIRS])], { reads: 2 }),
  rotate: [
    lazy((k) => [k.source(), 2], { reads: 3 }),
    lazy((k) => [k.source(), -2], { holds: true }),
  ],
  reversed,
  alwaysReversible: reversed,
  tap: lazy((k) => [k.source(), k.awaited(() => undefined)], { reads: 1 }),
} satisfies Table;
