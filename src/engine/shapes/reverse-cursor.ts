import { Stage } from '../cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../signals.ts';

export function* backwards<T>(items: readonly T[]): Generator<T> {
  for (let i = items.length - 1; i >= 0; i--) yield items[i];
}

export class ReverseCursor<T> extends Stage<T> {
  private readonly items: T[] = [];
  private isFull = false;

  pull(): Pulled<T> {
    const { items } = this;
    for (;;) {
      if (this.isFull) return items.length > 0 ? (items.pop() as T) : DONE;
      const item = this.source.pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        this.isFull = true;
        continue;
      }
      items.push(item);
    }
  }
}
