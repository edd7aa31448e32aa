export { bucket, type BucketOptions, type Buckets } from './bucket.ts';
export { chunkedEven } from './chunked-even.ts';
export { divide } from './divide.ts';
export { chunked as batched, chunked, type ChunkedOptions } from './chunked.ts';
export {
  consecutiveGroups,
  type ConsecutiveGroupsOptions,
  type ConsecutiveOptions,
  consecutiveRanges,
} from './consecutive.ts';
export { constrainedBatches, type ConstrainedBatchesOptions } from './constrained-batches.ts';
export { distribute } from './distribute.ts';
export { groupAdjacent, type GroupAdjacentOptions } from './group-adjacent.ts';
export { grouper, type GrouperOptions } from './grouper.ts';
export { ichunked, type LazyChunk } from './ichunked.ts';
export { partition } from './partition.ts';
export { sliced } from './sliced.ts';
export { type Slice, type Sliceable } from '../../engine/options/sliceable.ts';
export { splitInto } from './split-into.ts';
export {
  splitAfter,
  splitAt,
  type SplitAtOptions,
  splitBefore,
  type SplitOptions,
  splitWhen,
} from './split.ts';
export { tee, type TeeOptions } from './tee.ts';
export { unzip } from './unzip.ts';
