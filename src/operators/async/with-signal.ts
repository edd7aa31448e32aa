import type { Closing, Cursor } from '../../engine/cursor.ts';
import { closeQuietly } from '../../engine/driver.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { PacedCursor, WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkSignal } from '../../errors/check-signal.ts';

class SignalCursor<T> extends WaitingStage<T> {
  private readonly signal: AbortSignal;
  private mustListen = this.isAsync;

  constructor(source: Cursor<T>, signal: AbortSignal) {
    super(source.isAsync ? new PacedCursor(source) : source);
    this.signal = signal;
  }

  pull(): Pulled<T> {
    this.signal.throwIfAborted();
    if (this.mustListen) this.signal.addEventListener('abort', this.onAbort);
    this.mustListen = false;
    const item = this.source.pull();
    if (item === WAIT) return this.alarm.wait();
    return item === DONE ? this.stop() : item;
  }

  // Deferred, since the abort may come from a callback in the middle of a pull.
  private readonly onAbort = (): void =>
    queueMicrotask(() => {
      void closeQuietly(this.source);
      this.alarm.wake();
    });

  protected override release(): Closing {
    this.signal.removeEventListener('abort', this.onAbort);
    return super.release();
  }
}

/**
 * Yields the items until `signal` aborts, then closes the source and fails. On an async source
 * that happens at once, even during a read that never settles. A sync source stays sync, and the
 * signal is checked before each read.
 *
 * Memory: O(1).
 *
 * @throws The signal's `reason`.
 *
 * @example
 * ```ts
 * import { channel, toArray, withSignal } from 'iterloom';
 *
 * const controller = new AbortController();
 * const reading = toArray(withSignal(channel(), controller.signal));
 * controller.abort();
 * await reading; // throws AbortError
 * ```
 */
export function withSignal<S extends Source>(source: S, signal: AbortSignal): Lazy<S, Item<S>> {
  checkSignal('withSignal', signal);
  return lazy(new SignalCursor(open('withSignal', source), signal));
}
