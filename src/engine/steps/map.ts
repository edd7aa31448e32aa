import { isSignal, type WAIT } from '../signals.ts';
import type { AwaitedCallback, Stepped, Stepper } from './stepper.ts';

export class MapStep<T, U> implements Stepper<T, U> {
  private index = 0;

  constructor(readonly callback: AwaitedCallback<[T, number], U>) {}

  call(item: T): U | typeof WAIT {
    const { callback } = this;
    const result = callback(item, this.index);
    this.index++;
    return result;
  }

  step(item: T): Stepped<U> {
    const result = this.call(item);
    if (isSignal(result)) {
      // The item will come again.
      this.index--;
      return result;
    }
    return result;
  }
}
