import { isSignal, SKIP } from '../signals.ts';
import type { AwaitedCallback, Stepped, Stepper } from './stepper.ts';

export class FilterStep<T> implements Stepper<T> {
  private index = 0;

  constructor(readonly callback: AwaitedCallback<[T, number]>) {}

  step(item: T): Stepped<T> {
    const { callback } = this;
    const keep = callback(item, this.index);
    if (isSignal(keep)) return keep;
    this.index++;
    return keep ? item : SKIP;
  }
}
