import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, type Pulled } from '../signals.ts';

export class TakeCursor<T> extends Stage<T> {
  left: number;

  constructor(source: Cursor<T>, n: number) {
    super(source);
    this.left = n;
  }

  pull(): Pulled<T> {
    if (this.left <= 0) return this.stop();
    const item = this.source.pull();
    if (isSignal(item)) return item;
    this.left--;
    return item;
  }
}
