import type { Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { afterAbort } from '../../engine/on-abort.ts';
import { open } from '../../engine/open.ts';
import { pace } from '../../engine/pacing.ts';
import { BRIEF_MS, withPatience } from '../../engine/patience.ts';
import { WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { isPolling } from '../../engine/waiting.ts';
import { checkSignal } from '../../errors/check-signal.ts';

class SignalCursor<T> extends WaitingStage<T> {
  private readonly signal: AbortSignal;
  private isPaced = false;
  private stopListening: (() => void) | undefined = undefined;

  constructor(source: Cursor<T>, signal: AbortSignal) {
    super(source);
    this.signal = signal;
  }

  pull(): Pulled<T> {
    this.signal.throwIfAborted();
    // A sync source can pause too, if its reader turns out to be async.
    if (!this.isPaced && isPolling()) this.watch();
    const item = this.source.pull();
    if (item === WAIT) return this.alarm.wait();
    return item === DONE ? this.stop() : item;
  }

  private watch(): void {
    this.isPaced = true;
    pace(this.source);
    if (!this.isAsync) return;
    this.stopListening = afterAbort(this.signal, () => {
      this.alarm.wake();
      this.shutDownQuietly();
    });
  }

  protected override closeSource(): Closing {
    const close = (): Closing => this.source.close();
    return this.signal.aborted ? withPatience(BRIEF_MS, close) : close();
  }

  protected override release(): Closing {
    this.stopListening?.();
    return super.release();
  }
}

/**
 * Yields the items until `signal` aborts, then closes the source and fails. On an async source
 * that happens at once, even during a read that never settles. A sync source stays sync, and the
 * signal is checked before each read. No timer can fire in a pipeline that is sync from end to end,
 * so limit its time with `timeLimited` rather than `AbortSignal.timeout`.
 *
 * Memory: O(1).
 *
 * @throws The signal's `reason`.
 *
 * @tasks cancel, abort a pipeline, AbortController, cancellation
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
