import { DONE, isSignal } from '../../engine/signals.ts';
import type { AwaitedCallback, Stepped, Terminal } from '../../engine/steps/stepper.ts';

export type Test<T> = (item: T, index: number) => unknown;
type Answer<T, R> = (found: [item: T, index: number] | undefined) => R;

/** Looks for the first item for which the test's truthiness is `wanted`. */
export class SearchTerminal<T, R> implements Terminal<T, R> {
  private index = 0;
  private found: T | undefined = undefined;
  private isFound = false;

  constructor(
    readonly callback: AwaitedCallback<[T, number]>,
    private readonly wanted: boolean,
    private readonly answer: Answer<T, R>,
  ) {}

  step(item: T): Stepped<void> {
    const { callback } = this;
    const verdict = callback(item, this.index);
    if (isSignal(verdict)) return verdict;
    if (!verdict !== this.wanted) {
      this.found = item;
      this.isFound = true;
      return DONE;
    }
    this.index++;
  }

  result(): R {
    return this.answer(this.isFound ? [this.found as T, this.index] : undefined);
  }
}
