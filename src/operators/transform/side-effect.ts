import { closeThen } from '../../engine/closing.ts';
import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { ChunkedStep } from '../../engine/steps/chunked.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { AwaitedCallback, Stepped, Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { Task } from '../../engine/waiting.ts';
import {
  checkFunction,
  checkInteger,
  checkOptionalFunction,
  checkOptions,
} from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';

/** Options of `sideEffect`. On an async source, a promise from either callback is awaited. */
export interface SideEffectOptions {
  /** Call `fn` with arrays of this many items, in place of each item. */
  chunkSize?: number | undefined;
  /** Runs before the first item is read. */
  before?: (() => unknown) | undefined;
  /** Runs once on every way out, after the source is closed, provided that reading had begun. */
  after?: (() => unknown) | undefined;
}

/** @cold */
class BracketCursor<T> extends Stage<T> {
  private readonly before: (() => unknown) | undefined;
  private readonly after: (() => unknown) | undefined;
  private hasStarted = false;
  private opening: Promise<unknown> | undefined = undefined;
  private readonly task = new Task();

  constructor(source: Cursor<T>, { before, after }: SideEffectOptions) {
    super(source);
    this.before = before;
    this.after = after;
  }

  pull(): Pulled<T> {
    if (!this.hasStarted) {
      this.hasStarted = true;
      const { before } = this;
      const result = before?.();
      if (this.isAsync && isThenable(result))
        this.task.start((this.opening = Promise.resolve(result)));
    }
    if (this.opening && this.task.poll() === WAIT) return WAIT;
    const item = this.source.pull();
    return isSignal(item) && item === DONE ? this.stop() : item;
  }

  protected override release(): Closing {
    const { after, opening } = this;
    this.task.wake();
    if (!this.hasStarted || !after) return super.release();
    // What `before` is still setting up cannot be taken down yet.
    return closeThen(
      this.source,
      opening ? () => Promise.allSettled([opening]).then(() => after()) : after,
    );
  }
}

class SideEffectStep<T> implements Stepper<T> {
  constructor(readonly callback: AwaitedCallback<[T]>) {}

  step(item: T): Stepped<T> {
    const { callback } = this;
    const result = callback(item);
    return isSignal(result) ? result : item;
  }
}

/**
 * Calls `fn` with each item, or each chunk of them, and then yields the items unchanged. On an
 * async source, a promise from `fn` is awaited.
 *
 * Memory: O(1), or one chunk.
 *
 * @tasks log each item, debug a pipeline, inspect items
 *
 * @example
 * ```ts
 * import { sideEffect } from 'iterloom';
 *
 * const log: unknown[] = [];
 * const items = sideEffect([1, 2, 3], (chunk) => log.push(chunk), {
 *   chunkSize: 2,
 *   after: () => log.push('end'),
 * });
 * [...items]; // => [1, 2, 3]
 * log; // => [[1, 2], [3], 'end']
 * ```
 */
export function sideEffect<
  S extends Source,
  O extends SideEffectOptions = { chunkSize?: undefined },
>(
  source: S,
  fn: (item: O extends { chunkSize: number } ? Item<S>[] : Item<S>) => unknown,
  options?: O,
): Lazy<S, Item<S>>;
export function sideEffect(
  source: Source,
  fn: (item: unknown) => unknown,
  options: SideEffectOptions = {},
): Source {
  const name = 'sideEffect';
  checkFunction(name, 'fn', fn);
  checkOptions(name, options);
  const { chunkSize, before, after } = options;
  if (chunkSize !== undefined) checkInteger(name, 'chunkSize', chunkSize, 1);
  checkOptionalFunction(name, 'before', before);
  checkOptionalFunction(name, 'after', after);
  const input = open(name, source);
  // `fn` gets a copy of each chunk, so that it cannot change what is yielded.
  const items = chunkSize
    ? new FlattenCursor(
        through(
          through(input, new ChunkedStep<unknown>(chunkSize, false)),
          new SideEffectStep<unknown[]>((chunk) => fn(chunk.slice())),
        ),
        name,
        'chunk',
      )
    : through(input, new SideEffectStep(fn));
  return lazy((before ?? after) ? new BracketCursor(items, options) : items);
}

/**
 * Calls `fn` with each item, and yields the item. This is another name for `sideEffect`, which is
 * the main one and has options.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { tap } from 'iterloom';
 *
 * const seen: number[] = [];
 * [...tap([1, 2], (n) => seen.push(n))]; // => [1, 2]
 * ```
 */
export function tap<S extends Source>(source: S, fn: (item: Item<S>) => unknown): Lazy<S, Item<S>> {
  checkFunction('tap', 'fn', fn);
  return lazy(through(open('tap', source), new SideEffectStep(fn)));
}
