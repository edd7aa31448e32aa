import type { Cursor } from '../../engine/cursor.ts';
import { CallbackStage } from '../../engine/shapes/callback-stage.ts';
import type { Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';

export type Test<T> = (item: T, index: number) => unknown;
type Answer<T, R> = (found: [item: T, index: number] | undefined) => R;

/** Looks for the first item for which the test's truthiness is `wanted`. */
export class SearchTerminal<T, R> extends CallbackStage<T, never> implements Terminal<R> {
  readonly wanted: boolean;
  private readonly answer: Answer<T, R>;
  private found: T | undefined = undefined;
  private isFound = false;
  /** The answer may need it, whatever the test sees. @countedFor fn 0 */
  declare protected index: number;

  constructor(source: Cursor<T>, test: Test<T>, wanted: boolean, answer: Answer<T, R>) {
    super(source, test);
    this.wanted = wanted;
    this.answer = answer;
  }

  pull(): Signal {
    const { fn } = this;
    for (; ; this.index++) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      const verdict = this.pending ? this.outcome() : this.awaited(item, fn(item, this.index));
      if (isSignal(verdict)) return verdict;
      if (!verdict === this.wanted) continue;
      this.found = item;
      this.isFound = true;
      return this.stop();
    }
  }

  result(): R {
    return this.answer(this.isFound ? [this.found as T, this.index] : undefined);
  }
}
