import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { type Cursor, Stage } from '../cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../signals.ts';

export class ChunkedCursor<T> extends Stage<T, T[]> {
  private chunk: T[] = [];
  private filled = 0;

  constructor(
    source: Cursor<T>,
    private readonly size: number,
    private readonly strict: boolean,
  ) {
    super(source);
  }

  pull(): Pulled<T[]> {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item === WAIT ? item : this.rest();
      const { chunk, size } = this;
      chunk[this.filled++] = item;
      if (this.filled < size) continue;
      // Sized ahead only once the source has shown that it can fill a chunk.
      this.chunk = new Array<T>(size);
      this.filled = 0;
      return chunk;
    }
  }

  private rest(): Pulled<T[]> {
    const { chunk, filled, size } = this;
    if (filled === 0) return DONE;
    if (this.strict) {
      throw new UnequalIterablesError(`chunked: the last chunk has ${filled} of ${size} items`);
    }
    this.filled = 0;
    chunk.length = filled;
    return chunk;
  }
}
