import { type Closing, Cursor } from './cursor.ts';
import { patience, withPatience } from './patience.ts';

type Closable = Pick<Cursor<unknown>, 'close'>;

/**
 * Closes each once the one before it has closed or failed to, and reports the first failure. List
 * what is inside before what holds it.
 */
export function closeInOrder(cursors: Iterable<Closable>): Closing {
  const rest = [...cursors].reverse();
  const errors: unknown[] = [];
  const ms = patience;
  const closeReady = (): Closing => {
    for (let cursor; (cursor = rest.pop());) {
      const closing = closeNoting(cursor, errors);
      if (closing) return closing;
    }
    if (errors.length > 0) throw errors[0];
  };
  const closeRest = async (closing: Closing): Promise<void> => {
    for (; closing; closing = withPatience(ms, closeReady)) await closing;
  };
  const closing = closeReady();
  return closing && closeRest(closing);
}

/** Closes cursors that do not depend on each other, all at once, and reports the first failure. */
export function closeAll(cursors: Iterable<Closable>): Closing {
  const errors: unknown[] = [];
  const pending = [...cursors].flatMap((cursor) => closeNoting(cursor, errors) ?? []);
  const report = (): void => {
    if (errors.length > 0) throw errors[0];
  };
  return pending.length > 0 ? Promise.all(pending).then(report) : report();
}

function closeNoting(cursor: Closable, errors: unknown[]): Promise<unknown> | undefined {
  const note = (error: unknown): undefined => void errors.push(error);
  try {
    return (cursor.close() as Promise<unknown> | undefined)?.catch(note);
  } catch (error) {
    return note(error);
  }
}

/** Runs `cleanUp` once `cursor` has closed or failed to, and reports the first failure. */
export function closeThen(cursor: Cursor<unknown>, cleanUp: () => unknown): Closing {
  const close = cursor.isAsync ? async () => await cleanUp() : () => void cleanUp();
  return closeInOrder([cursor, { close }]);
}

/** A cursor that reads several others, and is async if any of them is. */
export abstract class Junction<In, Out = In> extends Cursor<Out> {
  readonly isAsync: boolean;
  readonly sources: readonly Cursor<In>[];

  constructor(sources: readonly Cursor<In>[]) {
    super();
    this.isAsync = sources.some((source) => source.isAsync);
    this.sources = sources;
  }

  protected override release(): Closing {
    return closeAll(this.sources);
  }
}
