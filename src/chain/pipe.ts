import { closeInOrder } from '../engine/closing.ts';
import { type Closing, Cursor } from '../engine/cursor.ts';
import { DONE, type Pulled } from '../engine/signals.ts';

/**
 * The output of a user's operator. A generator that is closed before it starts never runs its own
 * clean-up, so its input is closed here.
 */
export class PipeCursor<T> extends Cursor<T> {
  private readonly output: Cursor<T>;
  private readonly input: Cursor<unknown>;

  constructor(output: Cursor<T>, input: Cursor<unknown>) {
    super(output.isAsync);
    this.output = output;
    this.input = input;
  }

  pull(): Pulled<T> {
    const item = this.output.pull();
    return item === DONE ? this.stop() : item;
  }

  protected override release(): Closing {
    const closing = closeInOrder([this.output, this.input]);
    if (this.isAsync) return closing;
    closing?.catch(() => undefined);
  }
}
