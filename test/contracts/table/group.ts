import { branches, lazy, type Table } from '../contract.ts';

const chunked = lazy((k) => [k.source(), 3], { reads: 3 });

export default {
  chunked,
  batched: chunked,
  tee: branches((k) => [k.source(), 3], { reads: 1, holds: true }),
} satisfies Table;
