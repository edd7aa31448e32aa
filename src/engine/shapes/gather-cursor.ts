import type { Cursor } from '../cursor.ts';
import { SKIP } from '../signals.ts';
import { StepStage } from './step-stage.ts';

/**
 * A `StepStage` made of closures, for operators off the hot path. Every pipeline shares a closure's
 * code, so one that calls a user's callback or counts items is faster as a class.
 */
export class GatherCursor<In, Out> extends StepStage<In, Out> {
  constructor(
    source: Cursor<In>,
    private readonly fn: (item: In) => Out | typeof SKIP,
    private readonly leftovers: () => Iterable<Out> = () => [],
  ) {
    super(source);
  }

  protected step(item: In): Out | typeof SKIP {
    return this.fn(item);
  }

  protected override rest(): Iterable<Out> {
    return this.leftovers();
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
