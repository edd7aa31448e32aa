import { lazy, type Table } from '../contract.ts';

export default {
  zip: lazy((k) => [k.source(), k.source([2, 7, 1]), k.source()], { reads: 3 }),
} satisfies Table;
