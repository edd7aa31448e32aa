import { Ring } from '../../engine/buffers/ring.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { asAsync, asyncLazy, EagerStage } from '../../engine/shapes/waiting-stages.ts';
import type { Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

class PrefetchCursor<T> extends EagerStage<T> {
  private readonly items = new Ring<T>();
  private readonly n: number;

  constructor(source: Cursor<T>, n: number) {
    super(asAsync(source));
    this.n = n;
  }

  pull(): Pulled<T> {
    this.read();
    if (this.items.length === 0) return this.idle();
    const item = this.items.shift();
    this.read();
    return item;
  }

  protected hasRoom(): boolean {
    return this.items.length < this.n;
  }

  protected accept(item: T): void {
    this.items.push(item);
  }

  protected override release(): Closing {
    this.items.clear();
    return super.release();
  }
}

/**
 * Reads up to `n` items ahead, from the first read on, so that the source works while the reader
 * does. The source is still asked for one item at a time, and its error comes after its items.
 *
 * Memory: `n` items.
 *
 * @example
 * ```ts
 * import { countable, prefetch } from 'iterloom';
 *
 * const pages = countable('abcdef');
 * await using ahead = prefetch(pages, 2);
 * (await ahead.next()).value; // => 'a'
 * pages.itemsSeen; // => 3
 * ```
 */
export function prefetch<S extends Source>(source: S, n: number): AsyncLazyIterator<Item<S>> {
  checkLimit('prefetch', 'n', n);
  const input = open('prefetch', source);
  return asyncLazy(n > 0 ? new PrefetchCursor(input, n) : input);
}
