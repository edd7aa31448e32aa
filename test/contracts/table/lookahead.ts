import { lazy, type Table } from '../contract.ts';

export default {
  countable: lazy((k) => [k.source()], { reads: 1 }),
} satisfies Table;
