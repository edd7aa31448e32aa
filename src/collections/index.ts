export { deepEqual } from '../core/equality.ts';
export { hashValue } from '../core/hashing.ts';
export { type Equatable, equals, hash } from '../core/value-kinds.ts';
export { Counter } from './counter.ts';
export { ValueMap } from './value-map.ts';
export { ValueSet } from './value-set.ts';
