import { SKIP } from '../signals.ts';
import type { Stepper } from './stepper.ts';

export class SlidingWindowStep<T> implements Stepper<T, T[]> {
  /** The latest items, oldest first. Users get copies, which they are free to change. */
  private readonly latest: T[] = [];

  constructor(
    private readonly size: number,
    private readonly allowShorter: boolean,
  ) {}

  step(item: T): T[] | typeof SKIP {
    const { latest, size } = this;
    if (latest.length < size) return latest.push(item) === size ? latest.slice() : SKIP;
    const window = new Array<T>(size);
    for (let i = 1; i < size; i++) window[i - 1] = latest[i - 1] = latest[i];
    window[size - 1] = latest[size - 1] = item;
    return window;
  }

  rest(): T[][] {
    const { latest } = this;
    return this.allowShorter && latest.length > 0 && latest.length < this.size ? [latest] : [];
  }
}
