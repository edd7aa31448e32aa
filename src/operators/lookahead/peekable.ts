import { Ring } from '../../engine/buffers/ring.ts';
import { type Closing, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { type Ask, asker, withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { DefaultOptions, Item, Lazy, Source, Value } from '../../engine/types.ts';
import { Waiters } from '../../engine/waiting.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';

/** A look at the next item of an iterator over the source `S`. */
export interface Peeking<S> {
  /** The next item, left in place. If there is none: `default`, or a `TooShortError` without one. */
  peek<D = never>(options?: DefaultOptions<D>): Value<S, Item<S> | D>;
  /** Whether there is a next item. */
  hasNext(): Value<S, boolean>;
}

/** What `peekable` adds to an iterator. */
export interface Peekable<S> extends Peeking<S> {
  /** The item `index` places ahead, or `undefined`. A negative one reads all, and counts from the end. */
  at(index: number): Value<S, Item<S> | undefined>;
  /** Puts items in front, to come next in the order given. */
  prepend(...items: Item<S>[]): void;
  /** Puts items after the source's last. */
  append(...items: Item<S>[]): void;
}

export class PeekCursor<T> extends Stage<T> {
  readonly ahead = new Ring<T>();
  readonly appended = new Ring<T>();
  readonly readers = new Waiters();

  pull(): Pulled<T> {
    return this.ahead.length > 0 ? this.ahead.shift() : this.read();
  }

  /** Reads as far as `index`, and gives the item there or the reason why there is none. */
  at(index: number): Pulled<T> {
    const { ahead } = this;
    while (index < 0 || ahead.length <= index) {
      const item = this.read();
      if (item === DONE && index < 0 && ahead.length >= -index) {
        return ahead.get(ahead.length + index);
      }
      if (isSignal(item)) return item;
      ahead.push(item);
    }
    return ahead.get(index);
  }

  private read(): Pulled<T> {
    if (this.isClosed) return DONE;
    const item = this.source.pull();
    if (!isSignal(item)) return item;
    if (item === WAIT) return this.readers.wait();
    return this.appended.length > 0 ? this.appended.shift() : DONE;
  }

  protected override release(): Closing {
    this.ahead.clear();
    this.appended.clear();
    return super.release();
  }
}

/** Answers with what `look` finds, or else with `otherwise()`, whose throw closes nothing. */
function lookOr(ask: Ask, look: () => unknown, otherwise: () => unknown): unknown {
  const found = ask(() => {
    const item = look();
    return item === WAIT ? item : [item];
  });
  const unwrap = ([item]: unknown[]): unknown => (item === DONE ? otherwise() : item);
  return found instanceof Promise ? found.then(unwrap) : unwrap(found);
}

/** The methods of `Peeking`, for a cursor whose next item `look` gives. */
export function peeking<S>(ask: Ask, look: () => unknown): Peeking<S> {
  return {
    peek(options: DefaultOptions<unknown> = {}) {
      checkOptions('peek', options);
      return lookOr(ask, look, () => {
        if ('default' in options) return options.default;
        throw new TooShortError('peek: there is no next item, and no default');
      });
    },
    hasNext: () =>
      ask(() => {
        const item = look();
        return item === WAIT ? item : item !== DONE;
      }),
  } as Peeking<S>;
}

/**
 * Yields the items unchanged, and lets you look ahead with `peek`, `hasNext` and `at`, and add items
 * with `prepend` and `append`. Added items revive an iterator that has ended, but not a closed one.
 *
 * Memory: the items looked at or added, and not yet yielded.
 *
 * @example
 * ```ts
 * import { peekable } from 'iterloom';
 *
 * const tokens = peekable(['a', 'b']);
 * tokens.peek(); // => 'a'
 * tokens.at(1); // => 'b'
 * tokens.prepend('(');
 * tokens.append(')');
 * [...tokens]; // => ['(', 'a', 'b', ')']
 * tokens.peek({ default: null }); // => null
 * ```
 */
export function peekable<S extends Source>(source: S): Peekable<S> & Lazy<S, Item<S>> {
  const cursor = new PeekCursor(open('peekable', source));
  const iterator = lazy<S, Item<S>>(cursor);
  const ask = asker(cursor, iterator);
  return withMembers<Lazy<S, Item<S>>, Peekable<S>>(iterator, {
    ...peeking<S>(ask, () => cursor.at(0)),
    at(index) {
      checkInteger('at', 'index', index, -Infinity);
      const look = (): unknown => cursor.at(index);
      return lookOr(ask, look, () => undefined) as Value<S, Item<S> | undefined>;
    },
    prepend(...items) {
      if (!cursor.isClosed) for (const item of items.reverse()) cursor.ahead.unshift(item);
      cursor.readers.wake();
    },
    append(...items) {
      for (const item of items) cursor.appended.push(item);
    },
  });
}
