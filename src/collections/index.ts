export { deepEqual } from '../values/equality.ts';
export { hashValue } from '../values/hashing.ts';
export type { LazyIterator, OrderOptions } from '../engine/types.ts';
export { type Equatable, equals, hash } from '../values/value-kinds.ts';
export { assertEqual, InequalityError } from './assert-equal.ts';
export { assignDefined } from './assign-defined.ts';
export { type ChainLayer, ChainMap } from './chain-map.ts';
export { Counter, type Counts } from './counter.ts';
export { deepFreeze, type DeepReadonly } from './deep-freeze.ts';
export {
  deepMerge,
  type DeepMergeOptions,
  type Merged,
  withDefaults,
  type WithDefaults,
} from './deep-merge.ts';
export { DefaultMap } from './default-map.ts';
export { Deque, type DequeOptions } from './deque.ts';
export { type DeepOptions, filled } from './filled.ts';
export { type Difference, type DifferenceReason, firstDifference } from './first-difference.ts';
export { flatEntries } from './flat-entries.ts';
export { FrozenMap } from './frozen-map.ts';
export { Heap, type HeapOptions } from './heap.ts';
export { KeyedMap } from './keyed-map.ts';
export { LfuCache } from './lfu-cache.ts';
export { mergeWith } from './merge-with.ts';
export { OrderedMap } from './ordered-map.ts';
export type { Path, PathValue } from './path-types.ts';
export { deletePath, getPath, type GetPathOptions, hasPath, setPath } from './paths.ts';
export { RollingAverage } from './rolling-average.ts';
export type { EntryObject } from './set-all.ts';
export { ValueMap } from './value-map.ts';
export { type SetLike, ValueSet } from './value-set.ts';
export { VersionedList, type VersionedListOptions } from './versioned-list.ts';
