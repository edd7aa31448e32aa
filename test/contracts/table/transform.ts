import { lazy, type Table } from '../contract.ts';

export default {
  map: lazy((k) => [k.source(), k.awaited((n, i) => n * i)], { reads: 1 }),
  filter: lazy((k) => [k.source(), k.awaited((n, i) => (n + i) % 2 === 0)], { reads: 2 }),
  filterMap: lazy((k) => [k.source(), k.awaited((n) => (n % 2 ? null : n / 2))], { reads: 3 }),
  flatMap: [
    lazy((k) => [k.source(), k.awaited((n, i) => (n === 3 ? [] : [n, i]))], { reads: 2 }),
    lazy((k) => [k.source(), k.awaited((n, i) => new Set([n, i]))], { reads: 1 }),
  ],
  enumerate: lazy((k) => [k.source(), { start: 10, step: -2 }], { reads: 1 }),
  accumulate: [
    lazy((k) => [k.source()], { reads: 1, inspects: true }),
    lazy((k) => [k.source(), k.fn((a, b) => a + b), { initial: 10 }], { reads: 0 }),
  ],
} satisfies Table;
