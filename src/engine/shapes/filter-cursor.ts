import { isSignal, type Pulled } from '../signals.ts';
import { CallbackStage } from './callback-stage.ts';

export class FilterCursor<T> extends CallbackStage<T, T> {
  pull(): Pulled<T> {
    for (;;) {
      const item = this.read();
      if (isSignal(item)) return item;
      const keep = this.call(item);
      if (isSignal(keep)) return keep;
      this.index++;
      if (keep) return item;
    }
  }
}
