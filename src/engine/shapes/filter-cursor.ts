import { isSignal, type Pulled } from '../signals.ts';
import { CallbackStage } from './callback-stage.ts';

export class FilterCursor<T> extends CallbackStage<T, T> {
  pull(): Pulled<T> {
    const { fn } = this;
    for (;;) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      const keep = this.pending ? this.outcome() : this.awaited(item, fn(item, this.index));
      if (isSignal(keep)) return keep;
      this.index++;
      if (keep) return item;
    }
  }
}
