export type { Counter } from './collections/counter.ts';
export type { ValueMap } from './collections/value-map.ts';
export type { ValueSet } from './collections/value-set.ts';
export * from './chain/operators.ts';
export { seq } from './chain/seq.ts';
export type {
  AsyncReusable,
  AsyncSeq,
  Chained,
  Piped,
  Reusable,
  Reused,
  Seq,
} from './chain/methods.generated.ts';
export { reusable } from './chain/reusable.ts';
export { setStrict } from './chain/strict/set-strict.ts';
export type { ErrorMatcher } from './errors/error-match.ts';
export { TooLongError, TooShortError, UnequalIterablesError } from './errors/error-classes.ts';
export type { LengthError, LengthOptions } from './errors/length-errors.ts';
export type * from './engine/types.ts';
export { type Equatable, equals, hash } from './values/value-kinds.ts';
export { setFusion } from './fusion/fuse.ts';
