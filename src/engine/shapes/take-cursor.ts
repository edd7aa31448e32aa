import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, type Pulled } from '../signals.ts';

export class TakeCursor<T> extends Stage<T> {
  taken = 0;

  constructor(
    source: Cursor<T>,
    readonly limit: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    if (this.taken >= this.limit) return this.stop();
    const item = this.source.pull();
    if (isSignal(item)) return item;
    this.taken++;
    return item;
  }
}
