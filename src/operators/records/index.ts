export type { Descending } from '../../values/compare-values.ts';
export { aggregate, aggregateBy } from './aggregate.ts';
export type { Aggregated, AggregateSpec, Aggregator } from './aggregator.ts';
export { descending } from './descending.ts';
export {
  antiJoin,
  fullJoin,
  innerJoin,
  type JoinKeys,
  type JoinMethod,
  type JoinOptions,
  leftJoin,
  semiJoin,
} from './joins.ts';
export { keyBy, type KeyByOptions } from './key-by.ts';
export { orderBy } from './order-by.ts';
