import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, type Pulled } from '../signals.ts';

export class DropCursor<T> extends Stage<T> {
  left: number;

  constructor(source: Cursor<T>, n: number) {
    super(source);
    this.left = n;
  }

  pull(): Pulled<T> {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      if (this.left === 0) return item;
      this.left--;
    }
  }
}
