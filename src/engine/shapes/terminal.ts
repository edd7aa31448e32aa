import { readerOf } from '../accelerator.ts';
import { type Cursor, Stage } from '../cursor.ts';
import { closeQuietly, Driver } from '../driver.ts';
import { isSignal, type Signal, WAIT } from '../signals.ts';
import type { Source, Value } from '../types.ts';

/** A cursor that yields nothing: one pull reads all it needs, and `result()` is the answer. */
export interface Terminal<R> extends Stage<unknown, never> {
  result(): R;
}

/** Runs a terminal: at once over sync sources, else as a promise. */
export function finish<S extends Source, R>(terminal: Terminal<R>): Value<S, R> {
  const reader = readerOf(terminal, true);
  if (terminal.isAsync) {
    const step = (): unknown => (reader.pull() === WAIT ? WAIT : terminal.result());
    return new Driver(terminal).request(step) as Value<S, R>;
  }
  try {
    while (reader.pull() === WAIT);
  } catch (error) {
    void closeQuietly(terminal);
    throw error;
  }
  return terminal.result() as Value<S, R>;
}

/** The usual shape of a terminal: `step` sees every item. */
export abstract class StepTerminal<T, R> extends Stage<T, never> implements Terminal<R> {
  /** Returns `this.stop()` once the answer is known. */
  protected abstract step(item: T): Signal | void;

  abstract result(): R;

  pull(): Signal {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const signal = this.step(item);
      if (isSignal(signal)) return signal;
    }
  }
}

class VisitTerminal<T, R> extends StepTerminal<T, R> {
  constructor(
    source: Cursor<T>,
    private readonly each: (item: T) => boolean | void,
    readonly result: () => R,
  ) {
    super(source);
  }

  protected step(item: T): Signal | void {
    if (this.each(item) === true) return this.stop();
  }
}

/** A terminal made of closures: `each` sees every item, and returns true to stop early. */
export function visit<S extends Source, T, R>(
  source: Cursor<T>,
  each: (item: T) => boolean | void,
  result: () => R,
): Value<S, R> {
  return finish(new VisitTerminal(source, each, result));
}
