import { Stage } from '../cursor.ts';
import { isSignal, type Pulled } from '../signals.ts';

/** Yields the item of each `[item, count]` that many times. */
export class RunsCursor<T> extends Stage<readonly [T, number], T> {
  override readonly expands = true;
  private item: T | undefined = undefined;
  private left = 0;

  pull(): Pulled<T> {
    for (;;) {
      if (this.left > 0) {
        this.left--;
        return this.item as T;
      }
      const run = this.source.pull();
      if (isSignal(run)) return run;
      this.item = run[0];
      this.left = run[1];
    }
  }
}
