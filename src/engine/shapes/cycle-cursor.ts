import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, type Pulled, WAIT } from '../signals.ts';

/** Yields the source's items `rounds` times. */
export class CycleCursor<T> extends Stage<T> {
  /** The round of the latest item, from 0. */
  round = 0;
  private readonly seen: T[] = [];
  private index = 0;

  constructor(
    source: Cursor<T>,
    private readonly rounds: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    const { seen, rounds } = this;
    for (;;) {
      if (this.round >= rounds) return this.stop();
      if (this.round === 0) {
        const item = this.source.pull();
        if (isSignal(item)) {
          if (item === WAIT) return item;
          if (seen.length === 0) return item;
          this.round = 1;
          continue;
        }
        if (rounds > 1) seen.push(item);
        return item;
      }
      if (this.index < seen.length) return seen[this.index++];
      this.index = 0;
      this.round++;
    }
  }
}
