import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { UnequalIterablesError } from '../../errors/error-classes.ts';

/** Options of `chunked`. */
export interface ChunkedOptions {
  /** Throw if the last chunk is short. Default false. */
  strict?: boolean;
}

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

/**
 * Yields arrays of `n` items; the last may be shorter.
 *
 * Memory: O(n).
 *
 * @throws UnequalIterablesError with `strict`, if the last chunk is short.
 *
 * @example
 * ```ts
 * import { chunked } from 'iterloom';
 *
 * [...chunked([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 * ```
 */
export function chunked<S extends Source>(
  source: S,
  n: number,
  options: ChunkedOptions = {},
): Lazy<S, Item<S>[]> {
  checkInteger('chunked', 'n', n, 1);
  checkOptions('chunked', options);
  return lazy(new ChunkedCursor(open('chunked', source), n, options.strict ?? false));
}
