export * from './chain/operators.ts';
export { seq } from './chain/seq.ts';
export type { AsyncSeq, Chained, Piped, Seq } from './chain/types.ts';
export type { ErrorMatcher } from './core/error-match.ts';
export { TooLongError, TooShortError, UnequalIterablesError } from './core/errors.ts';
export type * from './core/types.ts';
export { type Equatable, equals, hash } from './core/value-kinds.ts';
export { setFusion } from './fusion/compile.ts';
