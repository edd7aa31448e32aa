import { type Closing, Cursor } from './cursor.ts';

/** Closes every cursor, whichever of them fail, and reports the first failure. */
export function closeAll(cursors: Iterable<Cursor<unknown>>): Closing {
  const errors: unknown[] = [];
  const pending: Promise<unknown>[] = [];
  for (const cursor of cursors) {
    try {
      const closing = cursor.close();
      if (closing) pending.push(closing.catch((error: unknown) => errors.push(error)));
    } catch (error) {
      errors.push(error);
    }
  }
  const report = (): void => {
    if (errors.length > 0) throw errors[0];
  };
  return pending.length > 0 ? Promise.all(pending).then(report) : report();
}

/** Runs `cleanUp` once `cursor` has closed or failed to, and reports the first failure. */
export function closeThen(cursor: Cursor<unknown>, cleanUp: () => unknown): Closing {
  if (cursor.isAsync) return closeThenAwait(cursor, cleanUp);
  try {
    void cursor.close();
  } catch (error) {
    try {
      cleanUp();
    } catch {
      // The first error is the one to report.
    }
    throw error;
  }
  cleanUp();
}

async function closeThenAwait(cursor: Cursor<unknown>, cleanUp: () => unknown): Promise<void> {
  const errors: unknown[] = [];
  for (const step of [() => cursor.close(), cleanUp]) {
    try {
      await step();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** A cursor that reads several others, and is async if any of them is. */
export abstract class Junction<In, Out = In> extends Cursor<Out> {
  readonly sources: readonly Cursor<In>[];

  constructor(sources: readonly Cursor<In>[]) {
    super(sources.some((source) => source.isAsync));
    this.sources = sources;
  }

  protected override release(): Closing {
    return closeAll(this.sources);
  }
}
