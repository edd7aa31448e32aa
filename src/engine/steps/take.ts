import type { Stepper } from './stepper.ts';

export class TakeStep<T> implements Stepper<T> {
  private taken = 0;

  constructor(private readonly limit: number) {}

  isOver(): boolean {
    return this.taken >= this.limit;
  }

  step(item: T): T {
    this.taken++;
    return item;
  }
}
