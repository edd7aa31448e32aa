import { isSignal, SKIP } from '../signals.ts';
import type { AwaitedCallback, Stepped, Stepper } from './stepper.ts';

export class FilterStep<T> implements Stepper<T> {
  private index = 0;

  constructor(readonly callback: AwaitedCallback<[T, number]>) {}

  call(item: T): unknown {
    const { callback } = this;
    const result = callback(item, this.index);
    this.index++;
    return result;
  }

  step(item: T): Stepped<T> {
    const keep = this.call(item);
    if (isSignal(keep)) {
      // The item will come again.
      this.index--;
      return keep;
    }
    return keep ? item : SKIP;
  }
}
