import { Ring } from '../../engine/buffers/ring.ts';
import { refusePromise } from '../../engine/callbacks.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Immediate, Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkFunction, checkOptionalFunction } from '../../errors/checks.ts';

/** One run of an operator of your own, which turns items `T` into outputs `U`. See `gather`. */
export interface Gatherer<T, U = T> {
  /** Takes the next item, and calls `emit` with each output. Return `false` to read no more. */
  step: (item: T, emit: (output: U) => void) => Immediate | void;
  /** Emits what was held back, after the last step. It is skipped if the reader leaves first. */
  finish?: ((emit: (output: U) => void) => Immediate | void) | undefined;
}

function checked<T, U>(gatherer: Gatherer<T, U>): Gatherer<T, U> {
  refusePromise('gather', 'start', gatherer);
  if (typeof (gatherer as Partial<Gatherer<T, U>> | undefined)?.step !== 'function') {
    throw badArgument('gather', 'the result of start', 'an object with a step function', gatherer);
  }
  checkOptionalFunction('gather', 'finish', gatherer.finish);
  return gatherer;
}

class GathererCursor<In, Out> extends Stage<In, Out> {
  private readonly start: () => Gatherer<In, Out>;
  private gatherer: Gatherer<In, Out> | undefined = undefined;
  /** Most steps emit one output at most, which then needs no queue. */
  private first: Out | undefined = undefined;
  private hasFirst = false;
  private readonly outputs = new Ring<Out>();
  private readonly emit = (output: Out): void => {
    if (this.hasFirst || this.outputs.length > 0) return this.outputs.push(output);
    this.first = output;
    this.hasFirst = true;
  };
  private isStepping = false;
  private isFinished = false;
  private failure: { error: unknown } | undefined = undefined;

  constructor(source: Cursor<In>, start: () => Gatherer<In, Out>) {
    super(source);
    this.start = start;
  }

  pull(): Pulled<Out> {
    for (;;) {
      if (this.hasFirst) {
        this.hasFirst = false;
        return this.first as Out;
      }
      if (this.outputs.length > 0) return this.outputs.shift();
      if (!this.isStepping) {
        if (this.moveOn()) continue;
        return this.stop();
      }
      const item = this.source.pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        this.isStepping = false;
        continue;
      }
      try {
        const result = (this.gatherer as Gatherer<In, Out>).step(item, this.emit);
        if (result === false) this.isStepping = false;
        else if (result !== undefined) refusePromise('gather', 'step', result);
      } catch (error) {
        // What was emitted before the throw comes first, as it would from a generator.
        this.failure = { error };
        this.isStepping = false;
      }
    }
  }

  /** Starts or finishes the gatherer, whichever is next, and tells whether either was left. @cold */
  private moveOn(): boolean {
    const { gatherer, start } = this;
    if (this.failure) throw this.failure.error;
    if (this.isFinished) return false;
    if (!gatherer) {
      this.gatherer = checked(start());
      return (this.isStepping = true);
    }
    try {
      refusePromise('gather', 'finish', gatherer.finish?.(this.emit));
    } catch (error) {
      this.failure = { error };
    }
    return (this.isFinished = true);
  }
}

/**
 * Runs an operator of your own, written once for sync and async sources. `start` is called at the
 * first read, and gives the `step` that each item goes through and perhaps a `finish`. Both call
 * `emit` any number of times. When `step` returns `false`, `finish` runs and the source is closed.
 *
 * Outputs are typed like the items, unless you annotate `emit` or return a `Gatherer<T, U>`.
 *
 * Memory: your own state, and the outputs of one step.
 *
 * @throws TypeError if `start`, `step` or `finish` returns a promise. They are never awaited.
 *
 * @tasks custom operator, stateful transform
 *
 * @example
 * ```ts
 * import { gather } from 'iterloom';
 *
 * const recordHighs = gather([3, 1, 4, 1, 5], () => {
 *   let best = -Infinity;
 *   return {
 *     step(n, emit) {
 *       if (n > best) emit((best = n));
 *     },
 *   };
 * });
 * [...recordHighs]; // => [3, 4, 5]
 * ```
 */
export function gather<S extends Source, U = Item<S>>(
  source: S,
  start: () => Gatherer<Item<S>, U>,
): Lazy<S, U> {
  checkFunction('gather', 'start', start);
  return lazy(new GathererCursor(open('gather', source), start));
}
