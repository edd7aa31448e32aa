import { TooShortError } from '../../errors/error-classes.ts';
import { isSignal } from '../signals.ts';
import type { AwaitedCallback, Stepped, Terminal } from './stepper.ts';

export class ReduceTerminal implements Terminal<unknown, unknown> {
  private index = 0;

  constructor(
    readonly callback: AwaitedCallback<[total: unknown, item: unknown, index: number]>,
    private hasTotal: boolean,
    private total: unknown,
  ) {}

  step(item: unknown): Stepped<void> {
    const { callback } = this;
    if (this.hasTotal) {
      const total = callback(this.total, item, this.index);
      if (isSignal(total)) return total;
      this.total = total;
    } else {
      this.total = item;
      this.hasTotal = true;
    }
    this.index++;
  }

  result(): unknown {
    if (this.hasTotal) return this.total;
    throw new TooShortError('reduce: expected an item or an initial value, got neither');
  }
}
