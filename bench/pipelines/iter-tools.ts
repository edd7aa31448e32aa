import * as tools from 'iter-tools';
import { add } from './callbacks.ts';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-last.ts';

const { batch, distinct, execPipe, map, reduce, toArray, window, zip } = tools;

export default {
  ...chainsOf({
    ...tools,
    total: (source, ...operators) => reduce(0, add, execPipe(source, ...operators)),
    collect: (source, ...operators) => execPipe(source, ...operators, toArray),
  }),
  chunked: (items) => toArray(map(toArray, batch(8, items))),
  slidingWindow: (items) => toArray(map(toArray, window(4, items))),
  zip: (items) => toArray(zip(items, items)),
  unique: (items) => toArray(distinct(items)),
} satisfies Pipelines;
