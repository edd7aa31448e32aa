/** The cursor has ended, and has released everything it held. */
export const DONE: unique symbol = Symbol('done');

/** The cursor has no item yet, and will wake its driver when another pull is worth trying. */
export const WAIT: unique symbol = Symbol('wait');

/** What a step gives when its item leads to no output, or to none yet. It never leaves a cursor. */
export const SKIP: unique symbol = Symbol('skip');

export type Signal = typeof DONE | typeof WAIT;

/** What a pull gives. */
export type Pulled<T> = T | Signal;

export function isSignal(value: unknown): value is Signal {
  // Testing the type first is cheap in V8. Comparing a value of unknown type with a symbol would
  // compile to a function call.
  return typeof value === 'symbol' && (value === DONE || value === WAIT);
}

export function isSkip(value: unknown): value is typeof SKIP {
  return typeof value === 'symbol' && value === SKIP;
}
