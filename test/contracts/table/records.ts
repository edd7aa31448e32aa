import { exempt, lazy, type Table } from '../contract.ts';

export default {
  descending: exempt('wraps a key'),
  orderBy: lazy((k) => [k.source(), { key: k.fn((n) => -n) }], { holds: true }),
} satisfies Table;
