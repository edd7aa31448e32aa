import { checkFunction } from '../../errors/checks.ts';
import type { Cursor } from '../cursor.ts';
import { isSignal, type Pulled } from '../signals.ts';
import { through } from './step-cursor.ts';
import type { AwaitedCallback, Stepper } from './stepper.ts';

/** Passes each item on once the predicate's answer for it is known. */
class VerdictStep<T> implements Stepper<T> {
  verdict = false;

  constructor(readonly callback: AwaitedCallback<[T]>) {}

  step(item: T): Pulled<T> {
    const { callback } = this;
    const answer = callback(item);
    if (isSignal(answer)) return answer;
    this.verdict = Boolean(answer);
    return item;
  }
}

/**
 * Lets an operator that is written for a sync predicate take one that gives promises. The operator
 * reads the cursor that this returns, and calls the test at once on each item that it gets. On a
 * sync source these are the source and the predicate themselves.
 */
export function judged<T>(
  name: string,
  param: string,
  pred: (item: T) => unknown,
  source: Cursor<T>,
): [items: Cursor<T>, test: (item: T) => unknown] {
  checkFunction(name, param, pred);
  if (!source.isAsync) return [source, pred];
  const judge = new VerdictStep(pred);
  return [through(source, judge), () => judge.verdict];
}
