import type { Closing, Cursor } from '../../engine/cursor.ts';
import type { Ticket } from '../../engine/leases.ts';
import { open } from '../../engine/open.ts';
import { pace } from '../../engine/pacing.ts';
import { BRIEF_MS, patience } from '../../engine/patience.ts';
import { ReadAheadStage } from '../../engine/shapes/read-ahead-stage.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { Call, type ConcurrentCall } from './call.ts';
import { InnerCursor } from './inner-cursor.ts';

type Expander<T> = (item: T, call: ConcurrentCall) => unknown;

class SwitchCursor<T, U> extends ReadAheadStage<T, U> {
  private readonly fn: Expander<T>;
  private current: { cursor: Cursor<U>; call: Call; ticket: Ticket } | undefined = undefined;
  /** The closing of the inner source that a new item has replaced. */
  private switching: Promise<unknown> | undefined = undefined;

  constructor(source: Cursor<T>, fn: Expander<T>) {
    super(source);
    this.fn = fn;
    // An inner source that is always ready would keep the next item from arriving.
    pace(this);
  }

  pull(): Pulled<U> {
    if (this.mustWait()) return WAIT;
    this.read();
    const { current } = this;
    if (current && !this.failure) {
      const item = current.cursor.pull();
      if (item !== DONE) return item === WAIT ? this.alarm.wait() : item;
      this.leases.retire(current.ticket);
      this.current = undefined;
    }
    if (this.switching) return this.alarm.wait();
    return this.mustWait() ? WAIT : this.idle();
  }

  protected hasRoom(): boolean {
    return !this.switching;
  }

  protected accept(item: T): void {
    const ticket = this.leases.issue();
    const replaced = this.current;
    const start = (): void => {
      if (replaced) this.leases.retire(replaced.ticket);
      this.switching = undefined;
      if (!this.isClosed) this.start(item, ticket);
    };
    const closing = this.closeCurrent();
    if (!closing) return start();
    this.switching = closing;
    closing.then(start).then(
      () => this.resume(),
      (error: unknown) => ((this.switching = undefined), this.fail(error)),
    );
  }

  private start(item: T, ticket: Ticket): void {
    const { fn } = this;
    const call = new Call(ticket.index);
    // A call that ignores its signal must not hold up the next.
    const cursor = new InnerCursor<U>('switchMap', fn(item, call), 0);
    this.adopt?.(cursor);
    this.current = { cursor, call, ticket };
    // The callback may have closed its own pipeline.
    if (this.isClosed) this.closeCurrent()?.catch(() => undefined);
  }

  private closeCurrent(): Closing {
    const { current } = this;
    if (!current) return;
    this.current = undefined;
    Call.abort(current.call, this.failure?.error);
    return current.cursor.close();
  }

  /** Its source is often silent. */
  protected override patience(): number {
    return patience ?? BRIEF_MS;
  }

  protected override endWork(): Closing {
    return this.switching ?? this.closeCurrent();
  }
}

/**
 * Yields the items of the source that `fn` makes of the latest item. When a new item comes, the
 * signal of the call before it aborts, that inner source is closed, and then `fn` is called again.
 * `fn` may return a sync or async source, or a promise of one. The result ends when the source and
 * the last inner source have.
 *
 * Memory: O(1).
 *
 * @throws The first error of `fn` or of any source, but for what a replaced call rejects with.
 *
 * @tasks cancel the previous request, autocomplete, latest only
 *
 * @example
 * ```ts
 * import { sleep, switchMap, toArray } from 'iterloom';
 *
 * async function* search(text: string, { signal }: { signal: AbortSignal }) {
 *   await sleep(20, { signal });
 *   yield `results for ${text}`;
 * }
 * await toArray(switchMap(['c', 'ca', 'cat'], search)); // => ['results for cat']
 * ```
 */
export function switchMap<S extends Source, U extends Source | PromiseLike<Source>>(
  source: S,
  fn: (item: Item<S>, call: ConcurrentCall) => U,
): AsyncLazyIterator<Item<Awaited<U>>> {
  checkFunction('switchMap', 'fn', fn);
  return asyncLazy(new SwitchCursor<Item<S>, Item<Awaited<U>>>(open('switchMap', source), fn));
}
