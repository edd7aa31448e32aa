import { Junction } from '../closing.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../signals.ts';

export class ChainCursor<T> extends Junction<T> {
  private current = 0;

  pull(): Pulled<T> {
    for (;;) {
      if (this.current >= this.sources.length) return DONE;
      const item = this.sources[this.current].pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        this.current++;
        continue;
      }
      return item;
    }
  }
}
