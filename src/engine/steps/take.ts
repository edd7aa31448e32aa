import type { Cursor } from '../cursor.ts';
import { through } from './step-cursor.ts';
import type { Stepper, Stopper } from './stepper.ts';

class TakeStep<T> implements Stepper<T> {
  private taken = 0;

  constructor(private readonly limit: number) {}

  step(item: T, stage: Stopper): T {
    if (++this.taken >= this.limit) stage.stopAfterThis();
    return item;
  }
}

/** The first `limit` items of `source`. */
export function firstOf<T>(source: Cursor<T>, limit: number): Cursor<T> {
  const stage = through(source, new TakeStep<T>(limit));
  if (limit <= 0) stage.stopAfterThis();
  return stage;
}
