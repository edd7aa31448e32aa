import { checkFunction } from '../../errors/checks.ts';
import type { Cursor } from '../cursor.ts';
import { isSignal, type Pulled } from '../signals.ts';
import { CallbackStage } from './callback-stage.ts';

/** Passes each item on once the predicate's answer for it is known. */
class VerdictStage<T> extends CallbackStage<T, T, [T]> {
  verdict = false;

  pull(): Pulled<T> {
    const { fn } = this;
    const item = this.pending ? this.pending.replay() : this.source.pull();
    if (isSignal(item)) return item;
    const answer = this.pending ? this.outcome() : this.awaited(item, fn(item));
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
  const stage = new VerdictStage(source, pred);
  return [stage, () => stage.verdict];
}
