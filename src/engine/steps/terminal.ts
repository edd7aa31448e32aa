import { accelerator, firstStretch, type Reader } from '../accelerator.ts';
import type { Cursor } from '../cursor.ts';
import { closeQuietly, Driver } from '../driver.ts';
import { DONE, isSignal, type Signal, WAIT } from '../signals.ts';
import type { Source, Value } from '../types.ts';
import { push } from './push.ts';
import { StepCursor, through } from './step-cursor.ts';
import type { Terminal } from './stepper.ts';

/** A whole number, which the runtime counts up to faster than to Infinity. */
const LONG_STRETCH = 2 ** 20;

/** Linking the stages for a push pays only where a source has several items ready at once. */
const READY_ITEMS = 4;

/** Reads `source` into a terminal, and gives its result: as a promise, if the source is async. */
export function finish<S extends Source, T, R>(
  source: Cursor<T>,
  terminal: Terminal<T, R>,
): Value<S, R> {
  return (source.isAsync ? finishAsync(source, terminal) : finishSync(source, terminal)) as Value<
    S,
    R
  >;
}

export function finishSync<T, R>(source: Cursor<T>, terminal: Terminal<T, R>): R {
  try {
    if (push(source, terminal, firstStretch) !== DONE) finishLong(source, terminal);
  } catch (error) {
    void closeQuietly(source);
    throw error;
  }
  return terminal.result();
}

function finishLong<T>(source: Cursor<T>, terminal: Terminal<T, unknown>): void {
  if (accelerator) accelerator.finish(source, terminal);
  else while (push(source, terminal, LONG_STRETCH) !== DONE);
}

/** A reader of a terminal's stage, for a source that may have to wait. It gives only signals. */
export function drainerOf<T>(stage: StepCursor<T, void>): Reader<void> {
  const pull = (): Signal => {
    for (let read = 0; ; read++) {
      const output = read < READY_ITEMS ? stage.advance() : push(stage, undefined, LONG_STRETCH);
      if (isSignal(output)) return output;
    }
  };
  return accelerator?.drainer(stage) ?? { pull };
}

function finishAsync<T, R>(source: Cursor<T>, terminal: Terminal<T, R>): Promise<R> {
  const stage = through(source, terminal);
  const reader = drainerOf(stage);
  return new Driver(stage).request(() => (reader.pull() === WAIT ? WAIT : terminal.result()));
}

class VisitTerminal<T, R> implements Terminal<T, R> {
  constructor(
    private readonly each: (item: T) => boolean | void,
    readonly result: () => R,
  ) {}

  step(item: T): typeof DONE | void {
    if (this.each(item) === true) return DONE;
  }
}

/** A terminal made of closures: `each` sees every item, and returns true to stop early. */
export function visit<S extends Source, T, R>(
  source: Cursor<T>,
  each: (item: T) => boolean | void,
  result: () => R,
): Value<S, R> {
  return finish(source, new VisitTerminal(each, result));
}
