import { lazy, type Table } from '../contract.ts';

const unique = [
  lazy((k) => [k.source()], { reads: 1, holds: true }),
  lazy((k) => [k.source(), { key: k.fn((n) => [n % 3]) }], { reads: 1 }),
];

export default {
  unique,
  uniqueEverseen: unique,
} satisfies Table;
