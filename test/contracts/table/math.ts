import { type Table, value } from '../contract.ts';

export default {
  sum: value((k) => [k.source()], { inspects: true }),
} satisfies Table;
