import { SKIP } from '../signals.ts';
import type { Stepper } from './stepper.ts';

export class DropStep<T> implements Stepper<T> {
  constructor(private left: number) {}

  step(item: T): T | typeof SKIP {
    if (this.left === 0) return item;
    this.left--;
    return SKIP;
  }
}
