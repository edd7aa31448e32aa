import { isSignal } from '../signals.ts';
import type { AwaitedCallback, Stepped, Stepper } from './stepper.ts';

export class MapStep<T, U> implements Stepper<T, U> {
  private index = 0;

  constructor(readonly callback: AwaitedCallback<[T, number], U>) {}

  step(item: T): Stepped<U> {
    const { callback } = this;
    const result = callback(item, this.index);
    if (isSignal(result)) return result;
    this.index++;
    return result;
  }
}
