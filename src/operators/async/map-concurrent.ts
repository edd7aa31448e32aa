import { Ring } from '../../engine/buffers/ring.ts';
import { closeThen } from '../../engine/closing.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { asAsync, asyncLazy, EagerStage, PacedCursor } from '../../engine/shapes/waiting-stages.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkOptionalSignal, type SignalOptions } from '../../errors/check-signal.ts';
import { checkFunction, checkLimit, checkOptions } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';

/** What the callback of `mapConcurrent` gets beside the item. */
export interface ConcurrentCall {
  /** The item's position in the source. */
  readonly index: number;
  /**
   * Aborts if the pipeline fails or is stopped while this call is running. It is a getter, which
   * `{ ...call }` does not copy.
   */
  readonly signal: AbortSignal;
}

/** Options of `mapConcurrent`. */
export interface MapConcurrentOptions extends SignalOptions {
  /** The most calls that run at once: 8 by default. */
  concurrency?: number | undefined;
  /** Whether results keep the order of their items (the default), or come as they finish. */
  ordered?: boolean | undefined;
  /** How many items beyond `concurrency` may be started but not yet yielded: as many again by default. */
  buffer?: number | undefined;
}

type Settings = Required<Omit<MapConcurrentOptions, 'signal'>> & SignalOptions;
type Mapper<T> = (item: T, call: ConcurrentCall) => unknown;

/** A signal costs more than all the rest of a call, so only a call that asks for it gets one. */
class Call implements ConcurrentCall {
  readonly index: number;
  #watch: ((controller: AbortController) => void) | undefined;
  #controller: AbortController | undefined;

  constructor(index: number, watch: (controller: AbortController) => void) {
    this.index = index;
    this.#watch = watch;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      this.#watch?.(this.#controller);
    }
    return this.#controller.signal;
  }

  static finish(call: Call): AbortController | undefined {
    call.#watch = undefined;
    return call.#controller;
  }
}

class ConcurrentCursor<T, U> extends EagerStage<T, U> {
  private readonly fn: Mapper<T>;
  private readonly settings: Settings;
  /** In order, `WAIT` holds the place of a call that has not finished. */
  private readonly results = new Ring<Pulled<U>>();
  private readonly controllers = new Set<AbortController>();
  private started = 0;
  private running = 0;
  private yielded = 0;
  private isListening = false;
  private isAborted = false;
  private keepsResults = true;
  private onIdle: (() => void) | undefined = undefined;

  constructor(source: Cursor<T>, fn: Mapper<T>, settings: Settings) {
    super(asAsync(source));
    this.fn = fn;
    this.settings = settings;
  }

  pull(): Pulled<U> {
    const { results } = this;
    const { signal } = this.settings;
    signal?.throwIfAborted();
    if (!this.isListening) signal?.addEventListener('abort', this.onAbort);
    this.isListening = true;
    this.read();
    if (results.length === 0 || results.get(0) === WAIT) {
      return this.running > 0 ? this.alarm.wait() : this.idle();
    }
    const result = results.shift();
    this.yielded++;
    this.read();
    return result;
  }

  protected hasRoom(): boolean {
    const { concurrency, buffer } = this.settings;
    return this.running < concurrency && this.started - this.yielded < concurrency + buffer;
  }

  protected accept(item: T): void {
    const { fn } = this;
    const call = new Call(this.started++, this.watch);
    this.running++;
    if (this.settings.ordered) this.results.push(WAIT);
    try {
      const result = fn(item, call);
      if (!isThenable(result)) return this.settle(call, result, false);
      Promise.resolve(result).then(
        (value) => (this.settle(call, value, false), this.resume()),
        (error: unknown) => (this.settle(call, error, true), this.resume()),
      );
    } catch (error) {
      this.settle(call, error, true);
    }
  }

  private settle(call: Call, outcome: unknown, failed: boolean): void {
    const controller = Call.finish(call);
    if (controller) this.controllers.delete(controller);
    if (--this.running === 0) this.onIdle?.();
    if (failed) this.abandon(outcome);
    else if (!this.keepsResults) return;
    else if (this.settings.ordered) this.results.set(call.index - this.yielded, outcome as U);
    else this.results.push(outcome as U);
  }

  private readonly watch = (controller: AbortController): void => {
    if (this.isAborted) controller.abort(this.failure?.error);
    else this.controllers.add(controller);
  };

  private readonly onAbort = (): void => this.abandon(this.settings.signal?.reason);

  /** Fails, and drops what the running calls go on to give, which may be cut short. */
  private abandon(error: unknown): void {
    if (!this.failure) this.keepsResults = false;
    this.fail(error);
  }

  protected override fail(error: unknown): void {
    super.fail(error);
    this.abortCalls();
  }

  private abortCalls(): void {
    this.isAborted = true;
    for (const controller of this.controllers) controller.abort(this.failure?.error);
  }

  protected override release(): Closing {
    this.settings.signal?.removeEventListener('abort', this.onAbort);
    this.keepsResults = false;
    this.results.clear();
    this.abortCalls();
    this.alarm.wake();
    return closeThen(
      this.source,
      () => this.running > 0 && new Promise<void>((resolve) => (this.onIdle = resolve)),
    );
  }
}

/**
 * Yields what `fn` makes of each item, with up to `concurrency` calls running at once. The result
 * is async for a sync source too. Work starts at the first read, and goes on between reads.
 *
 * On the first failure, an abort or an early stop, no new call starts, the running ones are
 * signalled and awaited, and the source is closed. Results that were ready before a failure are
 * yielded before its error.
 *
 * Memory: `concurrency + buffer` items, however slow the first of them or the reader is.
 *
 * @throws The first error of `fn` or the source, or the signal's `reason`.
 *
 * @example
 * ```ts
 * import { mapConcurrent, sleep, toArray } from 'iterloom';
 *
 * const waits = mapConcurrent(
 *   [30, 10, 20],
 *   async (ms, { index, signal }) => {
 *     await sleep(ms, { signal });
 *     return `${index}: ${ms} ms`;
 *   },
 *   { concurrency: 2 },
 * );
 * await toArray(waits); // => ['0: 30 ms', '1: 10 ms', '2: 20 ms']
 * ```
 */
export function mapConcurrent<S extends Source, U>(
  source: S,
  fn: (item: Item<S>, call: ConcurrentCall) => U,
  options: MapConcurrentOptions = {},
): AsyncLazyIterator<Awaited<U>> {
  checkFunction('mapConcurrent', 'fn', fn);
  checkOptions('mapConcurrent', options);
  const { concurrency = 8, buffer = concurrency, ordered = true, signal } = options;
  checkLimit('mapConcurrent', 'concurrency', concurrency, 1);
  checkLimit('mapConcurrent', 'buffer', buffer);
  checkOptionalSignal('mapConcurrent', signal);
  const settings = { concurrency, buffer, ordered, signal };
  const input = open('mapConcurrent', source);
  const cursor = new ConcurrentCursor<Item<S>, Awaited<U>>(input, fn, settings);
  return asyncLazy(signal ? new PacedCursor(cursor) : cursor);
}
