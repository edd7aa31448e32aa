export type { ErrorMatcher } from '../errors/error-match.ts';
export { broadcast, type Broadcast, type BroadcastCall } from './broadcast.ts';
export {
  catchError,
  expectError,
  type ExpectErrorOptions,
  type Matched,
  NotThrownError,
  throws,
} from './catch-error.ts';
export { flow, type Flowed, type FlowStep } from './flow.ts';
export { isAnything } from './is-anything.ts';
export { type Class, type Instance, isInstance } from './is-instance.ts';
export { type FailedCall, logErrors, type LogErrorsOptions } from './log-errors.ts';
export { mapArguments } from './map-arguments.ts';
export { memoize, type Memoized, type MemoizeOptions } from './memoize.ts';
export type { Outcome } from './outcome.ts';
export { overload, type Overloaded } from './overload.ts';
export { raise } from './raise.ts';
export { type ErrorReplacement, rethrowAs, type RethrowAsOptions } from './rethrow-as.ts';
export { type Retried, retry, type RetryInfo, type RetryOptions } from './retry.ts';
export { type Guard, type Guarded, Signature } from './signature.ts';
export { silence, type Silenced, type SilenceOptions } from './silence.ts';
export {
  dontWrap,
  type MemberWrapper,
  wrapMethods,
  type WrapMethodsOptions,
} from './wrap-methods.ts';
export type { AnyFunction, Member, Wrapper } from './wrapper.ts';
export { type Limiter, limiter, type LimiterOptions } from './limiter.ts';
