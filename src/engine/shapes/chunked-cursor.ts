import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { type Cursor, Stage } from '../cursor.ts';
import { isSignal, type Pulled, WAIT } from '../signals.ts';

export class ChunkedCursor<T> extends Stage<T, T[]> {
  readonly size: number;
  chunk: T[] = [];
  filled = 0;
  private readonly strict: boolean;

  constructor(source: Cursor<T>, size: number, strict: boolean) {
    super(source);
    this.size = size;
    this.strict = strict;
  }

  pull(): Pulled<T[]> {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item === WAIT || this.filled === 0 ? item : this.rest();
      this.chunk[this.filled++] = item;
      if (this.filled === this.size) return this.flush();
    }
  }

  private flush(): T[] {
    const { chunk, filled } = this;
    // Sized ahead only once the source has shown that it can fill a chunk.
    this.chunk = new Array<T>(filled);
    this.filled = 0;
    return chunk;
  }

  private rest(): T[] {
    if (this.strict) {
      throw new UnequalIterablesError(
        `chunked: the last chunk has ${this.filled} of ${this.size} items`,
      );
    }
    this.chunk.length = this.filled;
    return this.flush();
  }
}
