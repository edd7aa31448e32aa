import type { Cursor } from '../cursor.ts';
import { SKIP } from '../signals.ts';
import { through } from './step-cursor.ts';
import type { Stepper } from './stepper.ts';

/**
 * A `StepStage` made of closures, for operators off the hot path. Every pipeline shares a closure's
 * code, so one that calls a user's callback or counts items is faster as a class.
 */
export class GatherStep<In, Out> implements Stepper<In, Out> {
  constructor(
    private readonly fn: (item: In) => Out | typeof SKIP,
    private readonly leftovers: () => Iterable<Out> = () => [],
  ) {}

  step(item: In): Out | typeof SKIP {
    return this.fn(item);
  }

  rest(): Iterable<Out> {
    return this.leftovers();
  }
}

/** Shows every item to `each`, and yields only what `rest` then gives. */
export function absorb<In, Out = never>(
  source: Cursor<In>,
  each: (item: In) => unknown,
  rest?: () => Iterable<Out>,
): Cursor<Out> {
  return through(source, new GatherStep<In, Out>((item) => (each(item), SKIP), rest));
}
