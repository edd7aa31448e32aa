import { lazy, type Table } from '../contract.ts';

export default {
  take: lazy((k) => [k.source(), 3], { reads: 1 }),
  drop: lazy((k) => [k.source(), 2], { reads: 3 }),
  takeWhile: lazy((k) => [k.source(), k.awaited((n) => n !== 9)], { reads: 1 }),
  dropWhile: lazy((k) => [k.source(), k.awaited((n) => n < 4)], { reads: 3 }),
} satisfies Table;
