import type { Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { afterAbort } from '../../engine/on-abort.ts';
import { open } from '../../engine/open.ts';
import { pace } from '../../engine/pacing.ts';
import { BRIEF_MS, withPatience } from '../../engine/patience.ts';
import { asAsync, WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import { StepCursor } from '../../engine/steps/step-cursor.ts';
import type { AsyncLazyIterator, Item, Lazy, Source } from '../../engine/types.ts';
import { sourcesOf } from '../../engine/upstream.ts';
import { isPolling } from '../../engine/waiting.ts';
import { checkSignal } from '../../errors/check-signal.ts';
import { isThenable } from '../../errors/is-thenable.ts';

interface Upstream {
  waitsIdly?: boolean;
  isBorrowed?: boolean;
  source?: Upstream;
  closeTimeoutMs?: number;
}

/** Whether the wait is only for a channel or a timer, so that no item is on its way. */
function waitsIdly(cursor: Upstream): boolean {
  const isPassive =
    cursor.isBorrowed ??
    (cursor instanceof StepCursor && cursor.call !== undefined && !cursor.call.work);
  return cursor.waitsIdly ?? (isPassive && cursor.source !== undefined && waitsIdly(cursor.source));
}

function closeTimeoutAbove(cursor: Cursor<unknown>): number | undefined {
  return (
    (cursor as Upstream).closeTimeoutMs ??
    sourcesOf(cursor)
      .map(closeTimeoutAbove)
      .find((ms) => ms !== undefined)
  );
}

class UntilCursor<T> extends WaitingStage<T> {
  /** How long a read in flight is waited for. A `closeTimeout` further down sets it. */
  graceMs: number | undefined = undefined;
  private readonly signal: AbortSignal | undefined;
  private isOver = false;
  private isInRead = false;
  private isWatching = false;
  private stopListening: (() => void) | undefined = undefined;

  constructor(source: Cursor<T>, notifier: AbortSignal | PromiseLike<unknown>) {
    super(source);
    if (isThenable(notifier)) notifier.then(this.end, this.fail);
    else this.signal = notifier;
  }

  private readonly end = (): void => {
    this.isOver = true;
    this.alarm.wake();
  };

  private readonly fail = (error: unknown): void => {
    this.failure = { error };
    this.end();
  };

  pull(): Pulled<T> {
    const { alarm, source } = this;
    if (this.failure) throw this.failure.error;
    if (this.isOver || this.signal?.aborted) {
      if (!this.isInRead || waitsIdly(source as Upstream)) return this.stop();
      alarm.set((this.graceMs ??= closeTimeoutAbove(source) ?? BRIEF_MS));
    }
    if (!this.isWatching && isPolling()) this.watch();
    const item = source.pull();
    this.isInRead = item === WAIT;
    if (item === WAIT) return alarm.hasRung ? this.stop() : alarm.wait();
    alarm.clear();
    return item === DONE ? this.stop() : item;
  }

  private watch(): void {
    this.isWatching = true;
    // A source that is always ready would keep the signal from ever coming.
    pace(this.source);
    if (this.signal && this.isAsync) this.stopListening = afterAbort(this.signal, this.end);
  }

  protected override closeSource(): Closing {
    const close = (): Closing => this.source.close();
    // The read in flight has had its time.
    return this.isInRead && this.graceMs !== undefined && (this.isOver || this.signal?.aborted)
      ? withPatience(0, close)
      : close();
  }

  protected override release(): Closing {
    this.stopListening?.();
    return super.release();
  }
}

/**
 * Yields the items until `signal` is aborted, and then ends without an error, even during a wait.
 * Later stages therefore flush and finish, which makes it the way to shut down.
 *
 * No item that was taken from the source is lost. A wait on a channel is withdrawn. Another read in
 * flight is still yielded if it ends within the time that closing waits: 50 ms, or that of
 * `closeTimeout`.
 *
 * Memory: O(1).
 *
 * @tasks stop on a signal, end gracefully, cancel without an error
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 *
 * const stop = new AbortController();
 * const batches = seq([1, 2, 3, 4, 5])
 *   .takeUntil(stop.signal)
 *   .sideEffect((n) => n === 3 && stop.abort())
 *   .chunked(2);
 * batches.toArray(); // => [[1, 2], [3]]
 * ```
 */
export function takeUntil<S extends Source>(source: S, signal: AbortSignal): Lazy<S, Item<S>>;
/** Ends when the promise resolves, and throws if it rejects. The result is async. */
export function takeUntil<S extends Source>(
  source: S,
  promise: PromiseLike<unknown>,
): AsyncLazyIterator<Item<S>>;
export function takeUntil(source: Source, notifier: AbortSignal | PromiseLike<unknown>): unknown {
  const input = open('takeUntil', source);
  if (isThenable(notifier)) return lazy(new UntilCursor(asAsync(input), notifier));
  checkSignal('takeUntil', notifier);
  return lazy(new UntilCursor(input, notifier));
}
