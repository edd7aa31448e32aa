import { closeAll, closeInOrder } from '../engine/closing.ts';
import { type Closing, Cursor } from '../engine/cursor.ts';
import type { Driver } from '../engine/driver.ts';
import { DONE, type Pulled } from '../engine/signals.ts';

/**
 * The output of a user's operator. A generator that is closed before it starts never runs its own
 * clean-up, so its input is closed here.
 */
export class PipeCursor<T> extends Cursor<T> {
  readonly isAsync: boolean;
  private readonly output: Cursor<T>;
  private readonly input: Cursor<unknown>;
  private readonly inputDriver: Driver | undefined;

  constructor(output: Cursor<T>, input: Cursor<unknown>, inputDriver?: Driver) {
    super();
    this.isAsync = output.isAsync;
    this.output = output;
    this.input = input;
    this.inputDriver = inputDriver;
  }

  pull(): Pulled<T> {
    const item = this.output.pull();
    return item === DONE ? this.stop() : item;
  }

  protected override release(): Closing {
    // A generator that is waiting for its input cannot close until that has.
    const close = this.inputDriver?.step ? closeAll : closeInOrder;
    const closing = close([this.output, this.input]);
    if (this.isAsync) return closing;
    closing?.catch(() => undefined);
  }
}
