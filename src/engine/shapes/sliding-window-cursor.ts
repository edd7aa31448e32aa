import { type Cursor, Stage } from '../cursor.ts';
import { DONE, isSignal, type Pulled } from '../signals.ts';

export class SlidingWindowCursor<T> extends Stage<T, T[]> {
  readonly size: number;
  /** The latest items, oldest first. Users get copies, which they are free to change. */
  readonly latest: T[] = [];
  private allowShorter: boolean;

  constructor(source: Cursor<T>, size: number, allowShorter: boolean) {
    super(source);
    this.size = size;
    this.allowShorter = allowShorter;
  }

  pull(): Pulled<T[]> {
    const { latest, size } = this;
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item === DONE ? this.rest() : item;
      if (latest.length === size) return this.slide(item);
      if (latest.push(item) === size) return latest.slice();
    }
  }

  private slide(item: T): T[] {
    const { latest, size } = this;
    const window = new Array<T>(size);
    for (let i = 1; i < size; i++) window[i - 1] = latest[i - 1] = latest[i];
    window[size - 1] = latest[size - 1] = item;
    return window;
  }

  private rest(): Pulled<T[]> {
    const { latest } = this;
    if (!this.allowShorter || latest.length === 0 || latest.length === this.size) return DONE;
    this.allowShorter = false;
    return latest.slice();
  }
}
