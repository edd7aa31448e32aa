import type { DONE, SKIP, WAIT } from '../signals.ts';

/**
 * What a step makes of an item: an output, `SKIP` for none, or `DONE` to end the pipeline there.
 * `WAIT` only ever comes from its `callback`.
 */
export type Stepped<T> = T | typeof SKIP | typeof DONE | typeof WAIT;

/** A user's function, which gives `WAIT` in place of a promise: see `Stepper.callback`. */
export type AwaitedCallback<A extends unknown[], R = unknown> = (...args: A) => R | typeof WAIT;

/**
 * An operator that yields at most one output for each item. It knows nothing of its source, so the
 * same `step` serves a pull, a push and generated code, sync or async.
 */
export interface Stepper<In, Out = In> {
  step(item: In): Stepped<Out>;
  /** Whether to end without reading another item. It is asked before each. */
  isOver?(): boolean;
  /** What to yield once the source has ended. */
  rest?(): Iterable<Out>;
  /**
   * A function that is awaited on async sources. Call it unbound, once a step. If it gives `WAIT`,
   * return that without changing any state: the step runs again when the promise has settled, and
   * the call then gives its value or throws its error.
   */
  readonly callback?: AwaitedCallback<never>;
}

/** A step that computes a value, and has no outputs. */
export interface Terminal<T, R> extends Stepper<T, void> {
  result(): R;
}
