import * as ops from 'iter-ops';
import { add } from './callbacks.ts';
import { operators } from './generators.ts';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-last.ts';

export default {
  ...chainsOf({
    ...ops,
    total: (source, ...stages) => ops.pipe(source, ...stages, ops.reduce(add, 0)).first,
    collect: (source, ...stages) => [...ops.pipe(source, ...stages)],
    range: operators.range,
  }),
  chunked: (items) => [...ops.pipe(items, ops.page(8))],
  zip: (items) => [...ops.pipe(items, ops.zip(items))],
  unique: (items) => [...ops.pipe(items, ops.distinct())],
} satisfies Pipelines;
