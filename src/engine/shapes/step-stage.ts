import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, isSkip, type Pulled, SKIP, WAIT } from '../signals.ts';
import { ArrayCursor, IteratorCursor } from '../sync-sources.ts';

/** The usual shape of an operator: each item leads to at most one output, and `rest` follows. */
export abstract class StepStage<In, Out = In> extends Stage<In, Out> {
  private ending: Cursor<Out> | undefined = undefined;

  /** The output for an item, or `SKIP` if there is none yet. */
  protected abstract step(item: In): Out | typeof SKIP;

  /** What is left to yield once the source has ended. */
  protected rest(): Iterable<Out> {
    return [];
  }

  pull(): Pulled<Out> {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item === WAIT ? item : this.pullRest();
      const output = this.step(item);
      if (isSkip(output)) continue;
      return output;
    }
  }

  /** @cold */
  private pullRest(): Pulled<Out> {
    if (!this.ending) {
      const rest = this.rest();
      this.ending = Array.isArray(rest) ? new ArrayCursor<Out>(rest) : new IteratorCursor(rest);
    }
    return this.ending.pull();
  }
}
