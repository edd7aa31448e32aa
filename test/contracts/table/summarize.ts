import { type Table, value } from '../contract.ts';

export default {
  toArray: value((k) => [k.source()], { holds: true }),
  forEach: value((k) => [k.source(), k.awaited((n) => n)]),
  reduce: [
    value((k) => [k.source(), k.awaited((total, n, i) => total + n * i)]),
    value((k) => [k.source(), k.awaited((total, n) => total - n), 100]),
  ],
  some: value((k) => [k.source(), k.awaited((n) => n === 5)], { reads: 5 }),
  every: value((k) => [k.source(), k.awaited((n) => n !== 5)], { reads: 5 }),
  find: value((k) => [k.source(), k.awaited((n) => n === 4)], { reads: 3 }),
  findIndex: value((k) => [k.source(), k.awaited((n) => n === 4)], { reads: 3 }),
  ilen: value((k) => [k.source()]),
  isEmpty: value((k) => [k.source()], { reads: 1 }),
  min: value((k) => [k.source(), { key: k.fn((n) => n % 4) }]),
  max: value((k) => [k.source(), { compare: k.fn((a, b) => a - b) }]),
  groupBy: value((k) => [k.source(), k.fn((n) => [n % 2]), { value: k.fn((n) => n * 2) }], {
    holds: true,
  }),
  countBy: [
    value((k) => [k.source()], { holds: true }),
    value((k) => [k.source(), k.fn((n) => n % 2)]),
  ],
} satisfies Table;
