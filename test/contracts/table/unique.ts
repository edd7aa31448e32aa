import { lazy, type Table, value } from '../contract.ts';

const unique = [
  lazy((k) => [k.source()], { reads: 1, holds: true }),
  lazy((k) => [k.source(), { key: k.fn((n) => [n % 3]) }], { reads: 1 }),
];
const byParity = (k) => [k.source(), { key: k.fn((n) => [n % 2]) }];

export default {
  unique,
  uniqueEverseen: unique,
  uniqueJustseen: [
    lazy(byParity, { reads: 1 }),
    lazy((k) => [k.source([3, 3, 5, 5])], { reads: 1 }),
  ],
  uniqueSorted: lazy((k) => [k.source(), { key: k.fn((n) => -n) }], { holds: true }),
  uniqueInWindow: lazy((k) => [k.source(), 3, { key: k.fn((n) => [n]) }], { reads: 1 }),
  duplicatesEverseen: [
    lazy(byParity, { reads: 2 }),
    lazy((k) => [k.source()], { reads: 4, holds: true }),
  ],
  duplicatesJustseen: lazy(byParity, { reads: 2 }),
  classifyUnique: [
    lazy(byParity, { reads: 1 }),
    lazy((k) => [k.source()], { reads: 1, holds: true }),
  ],
  uniqueToEach: value((k) => [k.source(), k.source([2, 7, 1, 8])], { holds: true }),
  uniqueApprox: lazy(
    (k) => [k.source(), { capacity: 1000, errorRate: 1e-9, key: k.fn((n) => n) }],
    { reads: 1 },
  ),
} satisfies Table;
