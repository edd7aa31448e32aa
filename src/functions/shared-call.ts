import { onAbort } from '../engine/on-abort.ts';
import { unlessAborted } from '../engine/unless-aborted.ts';

/** One call that several callers wait for. Its signal is aborted only when all of them have left. */
export class SharedCall {
  private readonly controller = new AbortController();
  private callers = 0;

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** The result for one more caller. One that has no signal never leaves. */
  join(result: unknown, signal: AbortSignal | undefined): unknown {
    this.callers++;
    if (!signal) return result;
    const leave = (): void => {
      if (--this.callers === 0) this.controller.abort(signal.reason);
    };
    if (signal.aborted) leave();
    return unlessAborted(result, signal).finally(onAbort(signal, leave));
  }
}
