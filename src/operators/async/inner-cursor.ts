import { type Closing, Cursor } from '../../engine/cursor.ts';
import { openInner } from '../../engine/open-many.ts';
import { tryOpen } from '../../engine/open.ts';
import { awaitPatiently } from '../../engine/patience.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import { Task } from '../../engine/waiting.ts';
import { isThenable } from '../../errors/is-thenable.ts';

/** Reads the source that a callback has returned, or has promised. */
export class InnerCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  inner: Cursor<T> | undefined = undefined;
  private readonly name: string;
  private readonly callMs: number;
  private readonly call: Promise<unknown> | undefined = undefined;
  private readonly task = new Task<unknown>();

  /** Closing waits at most `callMs` for the promise. The source is closed whenever it comes. */
  constructor(name: string, result: unknown, callMs: number) {
    super();
    this.name = name;
    this.callMs = callMs;
    if (isThenable(result)) this.task.start((this.call = Promise.resolve(result)));
    else this.enter(result);
  }

  pull(): Pulled<T> {
    if (this.inner) return this.inner.pull();
    const result = this.task.poll();
    return result === WAIT ? WAIT : this.enter(result).pull();
  }

  private enter(result: unknown): Cursor<T> {
    return (this.inner = openInner(this.name, 'the result of fn', result, this));
  }

  protected override release(): Closing {
    this.task.wake();
    if (this.inner) return this.inner.close();
    const answer = Promise.resolve(this.call).catch(() => undefined);
    const closing = answer.then((late) => tryOpen(late)?.close());
    return awaitPatiently(answer, closing, this.callMs);
  }
}
