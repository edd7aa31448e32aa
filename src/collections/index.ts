export { deepEqual } from '../core/equality.ts';
export { hashValue } from '../core/hashing.ts';
export { type Equatable, equals, hash } from '../core/value-kinds.ts';
export { Counter, type Counts } from './counter.ts';
export { Deque, type DequeOptions } from './deque.ts';
export { ValueMap } from './value-map.ts';
export { ValueSet } from './value-set.ts';
