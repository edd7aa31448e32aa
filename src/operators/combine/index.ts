export { chain } from './chain.ts';
export { valueChain } from './value-chain.ts';
export { interleaveEvenly, type InterleaveEvenlyOptions } from './interleave-evenly.ts';
export { interleaveRandomly } from './interleave-randomly.ts';
export { interleave, interleaveLongest, roundRobin } from './interleave.ts';
export {
  collectMappings,
  type Joined,
  joinMappings,
  type JoinMappingsOptions,
  type Mapping,
  type MappingKey,
  type MappingValue,
} from './mappings.ts';
export { mergeSorted } from './merge-sorted.ts';
export type { Spread, SpreadMode } from '../../engine/options/scalars.ts';
export { sortTogether, type SortTogetherOptions } from './sort-together.ts';
export {
  zipBroadcast,
  type ZipBroadcastLeafOptions,
  type ZipBroadcastOptions,
} from './zip-broadcast.ts';
export { type FlatRow, zipFlat } from './zip-flat.ts';
export { type FilledRow, zipLongest, type ZipLongestOptions } from './zip-longest.ts';
export { zipEqual } from './zip-equal.ts';
export { zipOffset } from './zip-offset.ts';
export { type ZipOffsetOptions } from '../../engine/shapes/offset-rows.ts';
export { zip } from './zip.ts';
