import { lazy, type Table } from '../contract.ts';

export default {
  prepend: lazy((k) => [k.source(), -1], { reads: 0 }),
  append: lazy((k) => [k.source(), -1], { reads: 1 }),
  intersperse: lazy((k) => [k.source(), -1, { every: 2 }], { reads: 1 }),
  padded: lazy((k) => [k.source(), { length: 3, fill: -1, multiple: true }], { reads: 1 }),
  padNone: lazy((k) => [k.source()], { reads: 1 }),
  repeatEach: lazy((k) => [k.source(), 3], { reads: 1 }),
  repeatLast: lazy((k) => [k.source()], { reads: 1 }),
  ncycles: lazy((k) => [k.source(), 3], { reads: 1, holds: true }),
  countCycle: lazy((k) => [k.source()], { reads: 1, holds: true }),
  markEnds: lazy((k) => [k.source()], { reads: 2 }),
  adjacent: lazy((k) => [k.source(), k.awaited((n) => n === 5), { distance: 2 }], { reads: 3 }),
} satisfies Table;
