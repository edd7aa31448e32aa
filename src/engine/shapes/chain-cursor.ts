import { Junction } from '../closing.ts';
import { DONE, type Pulled } from '../signals.ts';

export class ChainCursor<T> extends Junction<T> {
  private current = 0;

  pull(): Pulled<T> {
    for (; this.current < this.sources.length; this.current++) {
      const item = this.sources[this.current].pull();
      if (item !== DONE) return item;
    }
    return DONE;
  }
}
