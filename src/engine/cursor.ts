import { DONE, type Pulled, type Signal, WAIT } from './signals.ts';
import { Task } from './waiting.ts';

/** A promise if closing takes time, which only an async cursor's may. */
export type Closing = void | Promise<unknown>;

export const ended = (): Signal => DONE;

/**
 * The one thing that operators implement, for sync and async alike. A cursor promises that:
 * - after `WAIT`, the next pull resumes where this one left off;
 * - by the time it gives `DONE` it has released all it holds, and it gives `DONE` from then on.
 *
 * If a pull throws, the driver closes the cursor.
 */
export abstract class Cursor<T> {
  abstract readonly isAsync: boolean;
  /** Set by a later stage that reads ahead, to learn of each source found inside this one. */
  declare adopt?: (inner: Cursor<unknown>) => void;
  declare isClosed?: true | undefined;
  declare private closing?: Closing;

  abstract pull(): Pulled<T>;

  /**
   * Whether `nextItem` can stand in for `pull`. Generated code reads a cursor that has both in a
   * tight loop. It must have no effect, and be false once the cursor is closed.
   */
  isReady?(): boolean;
  nextItem?(): T;

  /** How many items are left, if that is known without reading them. */
  remaining?(): number;

  /** Frees what this cursor holds, its sources included. Runs at most once. */
  protected release(): Closing {}

  /** Makes `pull` do this from now on, which spares every operator a check on every item. */
  endWith(pull: () => Signal): void {
    this.pull = pull;
  }

  close(): Closing {
    if (!this.isClosed) {
      this.isClosed = true;
      this.endWith(ended);
      this.closing = this.release();
    }
    return this.closing;
  }

  /** Ends before the sources have. Use as `return this.stop()`. */
  stop(): Signal {
    const closing = this.close();
    if (!closing) return DONE;
    const task = new Task().start(closing);
    this.endWith(() => {
      // A failure to close is thrown once.
      if (!task.isRunning) this.endWith(ended);
      return task.poll() === WAIT ? WAIT : DONE;
    });
    return task.wait();
  }
}

/** A cursor that reads one other. */
export abstract class Stage<In, Out = In> extends Cursor<Out> {
  readonly isAsync: boolean;
  readonly source: Cursor<In>;

  constructor(source: Cursor<In>) {
    super();
    this.isAsync = source.isAsync;
    this.source = source;
  }

  protected override release(): Closing {
    return this.source.close();
  }
}
