import { badArgument } from '../core/checks.ts';
import { type Closing, type Cursor, Stage } from '../core/cursor.ts';
import { isSignal, type Pulled, WAIT } from '../core/signals.ts';
import { Waiters } from '../core/waiting.ts';

class AbortableCursor<T> extends Stage<T> {
  private readonly signal: AbortSignal;
  private readonly waiters = new Waiters();
  private readonly wake = (): void => this.waiters.wake();

  constructor(source: Cursor<T>, signal: AbortSignal) {
    super(source);
    this.signal = signal;
  }

  pull(): Pulled<T> {
    this.signal.throwIfAborted();
    const item = this.source.pull();
    if (!isSignal(item)) return item;
    if (item !== WAIT) return this.stop();
    // The pull itself may have run the code that aborts.
    this.signal.throwIfAborted();
    this.signal.addEventListener('abort', this.wake);
    return this.waiters.wait();
  }

  protected override release(): Closing {
    this.signal.removeEventListener('abort', this.wake);
    return super.release();
  }
}

export function abortable<T>(name: string, source: Cursor<T>, signal: unknown): Cursor<T> {
  if (signal === undefined) return source;
  if (signal instanceof AbortSignal) return new AbortableCursor(source, signal);
  throw badArgument(name, 'signal', 'an AbortSignal', signal);
}
