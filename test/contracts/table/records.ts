import { count, sum } from '../../../src/aggregates/index.ts';
import { exempt, lazy, type Table, value } from '../contract.ts';

const LEFT = [1, 2, 2, 4, 7];
const RIGHT = [1, 1, 2, 3, 7, 8];

/** `reads` is for the first item: when the right side is held, and when the two are merged. */
const join = (held: number, merged: number) => [
  lazy((k) => [k.source(LEFT), k.source(RIGHT), { key: k.fn((n) => [n]) }], {
    reads: held,
    holds: true,
  }),
  lazy(
    (k) => [
      k.source(LEFT),
      k.source(RIGHT),
      { leftKey: k.fn((n) => n), rightKey: k.fn((n) => n), sorted: true },
    ],
    { reads: merged, inspects: true, needsOrder: true },
  ),
];

export default {
  descending: exempt('wraps a key'),
  orderBy: lazy((k) => [k.source(), { key: k.fn((n) => -n) }], { holds: true }),
  innerJoin: join(7, 4),
  leftJoin: join(7, 4),
  fullJoin: join(7, 4),
  semiJoin: join(7, 2),
  antiJoin: join(10, 9),
  keyBy: value((k) => [
    k.source(),
    k.fn((n) => [n % 3]),
    { value: k.fn((n) => -n), onDuplicate: k.fn((a, b) => a + b) },
  ]),
  aggregate: value((k) => [k.source(), { n: count(), total: sum(() => 2) }]),
  aggregateBy: value((k) => [k.source(), k.fn((n) => [n % 2]), { total: sum(() => 2) }]),
  floorDate: exempt('takes a date'),
  asofJoin: lazy((k) => [k.source(LEFT), k.source(RIGHT), { key: k.fn((n) => n) }], {
    reads: 4,
    inspects: true,
    needsOrder: true,
  }),
  scanBy: lazy((k) => [k.source(), k.fn((n) => n % 2), { n: count() }], { reads: 1 }),
  summarize: [
    lazy((k) => [k.source(), k.fn((n) => ({ odd: n % 2 })), { n: count() }], { holds: true }),
    lazy((k) => [k.source(), k.fn((n) => ({ odd: n % 2 })), { n: count() }, { sorted: true }], {
      reads: 3,
    }),
  ],
  pivot: lazy(
    (k) => [
      k.source(),
      { row: k.fn((n) => ({ odd: n % 2 })), column: k.fn((n) => `c${n % 3}`), value: count() },
    ],
    { holds: true },
  ),
  unpivot: lazy(
    (k) => [
      k.source([
        { id: 1, a: 2, b: 3 },
        { id: 4, a: 5, b: 6 },
      ]),
      { columns: ['a', 'b'] },
    ],
    { reads: 1, inspects: true },
  ),
} satisfies Table;
