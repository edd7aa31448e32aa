import type { Closing } from '../../engine/cursor.ts';
import { withMembers } from '../../engine/members.ts';
import { awaitPatiently, patience, warnOfLateFailure } from '../../engine/patience.ts';
import { ChannelCursor } from '../../engine/shapes/channel-cursor.ts';
import { READ_AHEAD_MS } from '../../engine/shapes/read-ahead-stage.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/**
 * A function that reports through `callback`. The callback's promise resolves once the call has
 * been read, and `signal` aborts when the iterator is closed.
 */
export type CallbackProducer<A extends unknown[], R> = (
  callback: (...args: A) => Promise<void>,
  call: { readonly signal: AbortSignal },
) => R;

/** The calls of a callback, and the outcome of the function that made them. */
export interface CallbackIterator<A, R> extends AsyncLazyIterator<A> {
  /** Whether the function has returned or thrown. */
  readonly done: boolean;
  /** What the function returned. Reading it throws what the function threw, or if it is not done. */
  readonly result: R;
}

const isAbort = (error: unknown): boolean =>
  [error, (error as Error | undefined)?.cause].some((e) =>
    /Abort|Cancel/.test((e as Error | undefined)?.name ?? ''),
  );

class CallbackCursor<A extends unknown[]> extends ChannelCursor<A> {
  outcome: { value: unknown } | { error: unknown } | undefined = undefined;
  private readonly fn: CallbackProducer<A, unknown>;
  private readonly controller = new AbortController();
  /** Called when `fn` has been given the abort, and so begins its clean-up. */
  private onTold: (() => void) | undefined = undefined;
  private running: Promise<void> | undefined = undefined;

  constructor(fn: CallbackProducer<A, unknown>) {
    super(0);
    this.fn = fn;
  }

  override pull(): Pulled<A> {
    this.running ??= this.run();
    return super.pull();
  }

  private async run(): Promise<void> {
    const { fn } = this;
    const { signal } = this.controller;
    const callback = (...args: A): Promise<void> => {
      this.onTold?.();
      signal.throwIfAborted();
      return this.outcome ? Promise.resolve() : this.send(args);
    };
    try {
      this.outcome = { value: await fn(callback, { signal }) };
      this.end();
    } catch (error) {
      if (signal.aborted && !isAbort(error)) warnOfLateFailure(error);
      this.end((this.outcome = { error }));
    }
  }

  protected override refusal(): unknown {
    return this.controller.signal.reason;
  }

  protected override release(): Closing {
    const { running } = this;
    const told = new Promise<void>((resolve) => (this.onTold = resolve));
    if (this.items.length === 1) this.onTold?.();
    if (!this.outcome) this.controller.abort();
    void super.release();
    if (!running || this.outcome) return;
    // The abort can be lost on its way, in a callback that nobody awaits, so this wait has a limit too.
    const ms = patience ?? READ_AHEAD_MS;
    const cleanUp = told.then(() => awaitPatiently(running, running, ms));
    return awaitPatiently(told, Promise.race([running, cleanUp]));
  }
}

/**
 * Turns a function that reports through a callback into an async iterator of the callback's
 * argument arrays. `fn` starts at the first read, and the iterator ends when `fn` has returned or
 * its promise has settled; later calls are ignored. Closing the iterator aborts `fn`: its next
 * callback throws an `AbortError`.
 *
 * Memory: the calls not yet read, which is one if `fn` awaits each.
 *
 * @throws What `fn` throws, after the calls before it.
 *
 * @tasks callbacks to async iterator
 *
 * @example
 * ```ts
 * import { callbackIter, toArray } from 'iterloom';
 *
 * async function download(onProgress: (name: string, percent: number) => void) {
 *   onProgress('a.zip', 50);
 *   onProgress('a.zip', 100);
 *   return 'saved';
 * }
 * const steps = callbackIter<[string, number], string>(download);
 * await toArray(steps); // => [['a.zip', 50], ['a.zip', 100]]
 * steps.result; // => 'saved'
 * ```
 */
export function callbackIter<A extends unknown[] = unknown[], R = unknown>(
  fn: CallbackProducer<A, R | PromiseLike<R>>,
): CallbackIterator<A, R> {
  checkFunction('callbackIter', 'fn', fn);
  const cursor = new CallbackCursor(fn);
  return withMembers(asyncLazy(cursor), {
    get done() {
      return cursor.outcome !== undefined;
    },
    get result() {
      const { outcome } = cursor;
      if (!outcome) throw new Error('callbackIter: there is no result until fn is done');
      if ('error' in outcome) throw outcome.error;
      return outcome.value as R;
    },
  });
}
