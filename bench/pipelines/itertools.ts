import * as it from 'itertools';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-first.ts';

export default {
  ...chainsOf({
    map: it.imap,
    filter: it.ifilter,
    flatMap: it.flatmap,
    take: (source, n) => it.itake(n, source),
    reduce: it.reduce,
    range: it.range,
  }),
  chunked: (items) => [...it.chunked(items, 8)],
  zip: (items) => it.zip(items, items),
  unique: (items) => [...it.uniqueEverseen(items)],
} satisfies Pipelines;
