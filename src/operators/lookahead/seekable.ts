import { Ring } from '../../engine/buffers/ring.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { asker, withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Value } from '../../engine/types.ts';
import { checkInteger, checkLimit, checkOptions } from '../../errors/checks.ts';
import { peeking, type Peeking } from './peekable.ts';
import { liveView } from './sequence-view.ts';

/** Options of `seekable`. */
export interface SeekableOptions {
  /** How many of the latest items are remembered. By default, all of them. */
  maxLength?: number | undefined;
}

/** What `seekable` adds to an iterator. */
export interface Seekable<S> extends Peeking<S> {
  /** Moves to `index` in `elements()`, reading on if that is past their end. */
  seek(index: number): Value<S, void>;
  /** Moves by `n` items: back if negative, but no further than the oldest one remembered. */
  relativeSeek(n: number): Value<S, void>;
  /** A live, read-only view of the items that are remembered. */
  elements(): readonly Item<S>[];
}

class SeekCursor<T> extends Stage<T> {
  readonly seen = new Ring<T>();
  position = 0;
  private readonly maxLength: number;

  constructor(source: Cursor<T>, maxLength: number) {
    super(source);
    this.maxLength = maxLength;
  }

  pull(): Pulled<T> {
    const item = this.peek();
    if (!isSignal(item)) this.position++;
    this.forget();
    return item;
  }

  peek(): Pulled<T> {
    if (this.isClosed) return DONE;
    const { seen } = this;
    while (this.position >= seen.length) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      seen.push(item);
      this.forget();
    }
    return seen.get(this.position);
  }

  /** Reads up to a position that is past the items seen, or to the end if that comes first. */
  catchUp(): typeof WAIT | undefined {
    const { seen } = this;
    while (this.position > seen.length) {
      const item = this.source.pull();
      if (item === WAIT) return WAIT;
      if (item === DONE) this.position = seen.length;
      else seen.push(item);
      this.forget();
    }
    return undefined;
  }

  private forget(): void {
    if (this.seen.length <= this.maxLength || this.position === 0) return;
    this.seen.shift();
    this.position--;
  }
}

/**
 * Yields the items and remembers them, so that `seek` and `relativeSeek` can go back, also after the
 * end. Closing it is final: to hand it to a function that stops early, `borrow` it.
 *
 * Memory: every item read, or the last `maxLength`.
 *
 * @tasks rewind an iterator
 *
 * @example
 * ```ts
 * import { seekable } from 'iterloom';
 *
 * const letters = seekable('abc');
 * [...letters]; // => ['a', 'b', 'c']
 * letters.seek(1);
 * letters.next().value; // => 'b'
 * letters.relativeSeek(-2);
 * letters.peek(); // => 'a'
 * ```
 */
export function seekable<S extends Source>(
  source: S,
  options: SeekableOptions = {},
): Seekable<S> & Lazy<S, Item<S>> {
  checkOptions('seekable', options);
  const { maxLength = Infinity } = options;
  checkLimit('seekable', 'maxLength', maxLength);
  const cursor = new SeekCursor(open('seekable', source), maxLength);
  const iterator = lazy<S, Item<S>>(cursor);
  const ask = asker(cursor, iterator);
  const { seen } = cursor;

  // The target is worked out in its turn, after the reads that were asked for before it.
  const move = (target: () => number): Value<S, void> => {
    let hasMoved = false;
    return ask(() => {
      if (!hasMoved) cursor.position = target();
      hasMoved = true;
      return cursor.catchUp();
    }) as Value<S, void>;
  };
  return withMembers<Lazy<S, Item<S>>, Seekable<S>>(iterator, {
    ...peeking<S>(ask, () => cursor.peek()),
    seek(index) {
      checkLimit('seek', 'index', index);
      return move(() => index);
    },
    relativeSeek(n) {
      checkInteger('relativeSeek', 'n', n, -Infinity);
      return move(() => Math.max(cursor.position + n, 0));
    },
    elements: () => liveView(seen, (index) => seen.get(index)),
  });
}
