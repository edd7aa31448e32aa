import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, type Pulled, WAIT } from '../signals.ts';
import { IteratorCursor } from '../sync-sources.ts';

/** What a step gives when its item leads to no output, or to none yet. */
export const SKIP: unique symbol = Symbol('skip');

export type GatherStep<In, Out> = (item: In) => Out | typeof SKIP;

/**
 * The shape of most stateful operators: each item gives at most one output, and what was held back
 * comes from `rest` once the source has ended. Neither function ever sees a signal.
 */
export class GatherCursor<In, Out> extends Stage<In, Out> {
  readonly fn: GatherStep<In, Out>;
  private readonly rest: () => Iterable<Out>;
  private ending: Cursor<Out> | undefined = undefined;

  constructor(source: Cursor<In>, fn: GatherStep<In, Out>, rest: () => Iterable<Out> = () => []) {
    super(source);
    this.fn = fn;
    this.rest = rest;
  }

  pull(): Pulled<Out> {
    const { fn } = this;
    while (!this.ending) {
      const item = this.source.pull();
      if (!isSignal(item)) {
        const output = fn(item);
        if (typeof output !== 'symbol' || output !== SKIP) return output;
      } else if (item === WAIT) return item;
      else this.ending = new IteratorCursor(this.rest());
    }
    return this.ending.pull();
  }
}

/** Shows every item to `each`, and yields only what `rest` then gives. */
export function absorb<In, Out = never>(
  source: Cursor<In>,
  each: (item: In) => unknown,
  rest?: () => Iterable<Out>,
): Cursor<Out> {
  return new GatherCursor<In, Out>(source, (item) => (each(item), SKIP), rest);
}
