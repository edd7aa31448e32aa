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
export { type AsofGroups, asofJoin, type AsofMethod, type AsofOptions } from './asof-join.ts';
export { type DatePeriod, floorDate, type FloorDateOptions } from './floor-date.ts';
export { pivot, type PivotOptions } from './pivot.ts';
export { scanBy } from './scan-by.ts';
export { type Merged, summarize, type SummarizeOptions } from './summarize.ts';
export { unpivot, type Unpivoted, type UnpivotOptions } from './unpivot.ts';
