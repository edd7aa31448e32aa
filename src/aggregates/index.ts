export type { Aggregated, AggregateSpec, Aggregator } from '../operators/records/aggregator.ts';
export type { MaybeNumber, SkipNullish } from './building/nullish.ts';
export type { SkipOrderOptions } from './building/order.ts';
export { count } from './exact/count.ts';
export { distinct } from './exact/distinct.ts';
export { first, last } from './exact/first-last.ts';
export { lag } from './exact/lag.ts';
export { mean } from './exact/mean.ts';
export { max, min } from './exact/min-max.ts';
export { nLargest, nSmallest } from './exact/n-largest.ts';
export { quantile } from './exact/quantile.ts';
export { reduce, type ReduceOptions } from './exact/reduce.ts';
export { sum } from './exact/sum.ts';
export { toArray } from './exact/to-array.ts';
export { standardDeviation, variance, type VarianceOptions } from './exact/variance.ts';
export { where } from './exact/where.ts';
export { aggregatePartial, aggregatePartialBy } from './partials/aggregate-partial.ts';
export { finishPartial, finishPartialBy } from './partials/finish-partial.ts';
export { mergePartials } from './partials/merge-partials.ts';
export type {
  KeyedPartialResult,
  PartialHeader,
  PartialResult,
} from './partials/partial-format.ts';
export { approxDistinct } from './sketches/approx-distinct.ts';
export { approxQuantile } from './sketches/approx-quantile.ts';
export { approxTop, type ApproxTopOptions, type TopValue } from './sketches/approx-top.ts';
