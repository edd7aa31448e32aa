import { withIter } from 'iterloom';
import { branches, exempt, lazy, type Table } from '../contract.ts';

export default {
  cached: lazy((k) => [k.source()], { reads: 1, holds: true, use: withIter }),
  countable: lazy((k) => [k.source()], { reads: 1 }),
  peekable: lazy((k) => [k.source()], { reads: 1 }),
  seekable: [
    lazy((k) => [k.source()], { reads: 1, holds: true }),
    lazy((k) => [k.source(), { maxLength: 2 }], { reads: 1 }),
  ],
  sequenceView: exempt('takes a sequence and gives one'),
  sizedIterator: lazy((k) => [k.source(), 8], { reads: 1 }),
  spy: branches((k) => [k.source(), 3], { reads: 3, eager: true }),
} satisfies Table;
