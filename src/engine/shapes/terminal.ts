import { type Cursor, Stage } from '../cursor.ts';
import { closeQuietly, Driver } from '../driver.ts';
import { isSignal, type Signal, WAIT } from '../signals.ts';
import type { Source, Value } from '../types.ts';

/** A cursor that yields nothing: one pull reads all it needs, and `result()` is the answer. */
export interface Terminal<R> extends Cursor<never> {
  source?: Cursor<unknown>;
  result(): R;
}

/** Runs a terminal: at once over sync sources, else as a promise. */
export function finish<S extends Source, R>(terminal: Terminal<R>): Value<S, R> {
  if (terminal.isAsync) {
    const step = (): unknown => (terminal.pull() === WAIT ? WAIT : terminal.result());
    return new Driver(terminal).request(step) as Value<S, R>;
  }
  try {
    terminal.source?.accelerate?.(terminal);
    while (terminal.pull() === WAIT);
  } catch (error) {
    void closeQuietly(terminal);
    throw error;
  }
  return terminal.result() as Value<S, R>;
}

export class VisitTerminal<T, R> extends Stage<T, never> implements Terminal<R> {
  readonly fn: (item: T) => boolean | void;
  readonly result: () => R;

  constructor(source: Cursor<T>, fn: (item: T) => boolean | void, result: () => R) {
    super(source);
    this.fn = fn;
    this.result = result;
  }

  pull(): Signal {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      if (this.fn(item) === true) return this.stop();
    }
  }
}

/** The short way to write a terminal: `each` sees every item, and returns true to stop early. */
export function visit<S extends Source, T, R>(
  source: Cursor<T>,
  each: (item: T) => boolean | void,
  result: () => R,
): Value<S, R> {
  return finish(new VisitTerminal(source, each, result));
}
