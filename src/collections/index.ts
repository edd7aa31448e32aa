export { deepEqual } from '../core/equality.ts';
export { hashValue } from '../core/hashing.ts';
export { type Equatable, equals, hash } from '../core/value-kinds.ts';
export { Counter, type Counts } from './counter.ts';
export { Deque, type DequeOptions } from './deque.ts';
export { ValueMap } from './value-map.ts';
export { ValueSet } from './value-set.ts';
export { assignDefined } from './assign-defined.ts';
export { deepFreeze, type DeepReadonly } from './deep-freeze.ts';
export {
  deepMerge,
  type DeepMergeOptions,
  type Merged,
  withDefaults,
  type WithDefaults,
} from './deep-merge.ts';
export { type DeepOptions, filled } from './filled.ts';
export { flatEntries } from './flat-entries.ts';
export { FrozenMap } from './frozen-map.ts';
export { mergeWith } from './merge-with.ts';
export type { Path, PathValue } from './path-types.ts';
export { deletePath, getPath, type GetPathOptions, hasPath, setPath } from './paths.ts';
