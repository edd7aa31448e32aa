import * as loom from 'iterloom';
import { city } from './callbacks.ts';
import type { Pipelines } from './inputs.ts';
import { chainsOf } from './source-first.ts';

const { chunked, groupBy, slidingWindow, toArray, unique, zip } = loom;

export default {
  ...chainsOf(loom),
  chunked: (items) => toArray(chunked(items, 8)),
  slidingWindow: (items) => toArray(slidingWindow(items, 4)),
  zip: (items) => toArray(zip(items, items)),
  groupBy: (orders) => groupBy(orders, city).get('Graz')?.length,
  unique: (items) => toArray(unique(items)),
} satisfies Pipelines;
