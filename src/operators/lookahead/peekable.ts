import type { Ring } from '../../engine/buffers/ring.ts';
import { lazy } from '../../engine/iterators.ts';
import { type Ask, asker, withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { PeekCursor } from '../../engine/shapes/peek-cursor.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import type { DefaultOptions, Item, Lazy, Source, Value } from '../../engine/types.ts';
import { checkSlice } from '../../errors/check-slice.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';
import { isPromise } from '../../values/built-ins.ts';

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
  /**
   * The coming items that Python's `items[start:stop:step]` holds, left in place. It reads all of
   * the source if a bound is negative, or if the far one is missing.
   */
  peekSlice(start?: number, stop?: number, step?: number): Value<S, Item<S>[]>;
  /** Puts items in front, to come next in the order given. */
  prepend(...items: Item<S>[]): void;
  /** Puts items after the source's last. */
  append(...items: Item<S>[]): void;
}

/** Answers with what `look` finds, or else with `otherwise()`, whose throw closes nothing. */
function lookOr(ask: Ask, look: () => unknown, otherwise: () => unknown): unknown {
  const found = ask(() => {
    const item = look();
    return item === WAIT ? item : [item];
  });
  const unwrap = ([item]: unknown[]): unknown => (item === DONE ? otherwise() : item);
  return isPromise(found) ? found.then(unwrap) : unwrap(found);
}

/** The index to read up to for a slice: -1 for the source's last, `undefined` for none. */
function lastNeeded(
  start: number | undefined,
  stop: number | undefined,
  step: number,
): number | undefined {
  if ((start ?? 0) < 0 || (stop ?? 0) < 0) return -1;
  const last = step > 0 ? (stop ?? Infinity) - 1 : (start ?? Infinity);
  return last < 0 ? undefined : last;
}

function sliceOf<T>(
  items: Ring<T>,
  start: number | undefined,
  stop: number | undefined,
  step: number,
): T[] {
  const { length } = items;
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const place = (index: number): number =>
    Math.min(Math.max(index < 0 ? index + length : index, least), most);
  const first = place(start ?? -step * Infinity);
  const count = Math.ceil((place(stop ?? step * Infinity) - first) / step);
  return Array.from({ length: count }, (_, i) => items.get(first + i * step));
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
 * Yields the items unchanged, and lets you look ahead with `peek`, `hasNext`, `at` and `peekSlice`,
 * and add items with `prepend` and `append`. Added items revive an iterator that has ended, but not
 * a closed one. An early stop (`take`, `break`) closes it: to go on afterwards, `borrow` it.
 *
 * Memory: the items looked at or added, and not yet yielded.
 *
 * @tasks look at the next item, look ahead, push back
 *
 * @example
 * ```ts
 * import { peekable } from 'iterloom';
 *
 * const tokens = peekable(['a', 'b']);
 * tokens.peek(); // => 'a'
 * tokens.at(1); // => 'b'
 * tokens.peekSlice(0, 5); // => ['a', 'b']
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
    peekSlice(start, stop, step = 1) {
      checkSlice('peekSlice', start, stop, step);
      const last = lastNeeded(start, stop, step);
      return ask(() => {
        if (last !== undefined && cursor.at(last) === WAIT) return WAIT;
        return sliceOf(cursor.ahead, start, stop, step);
      }) as Value<S, Item<S>[]>;
    },
    prepend: (...items) => void cursor.prepend(items),
    append: (...items) => void cursor.append(items),
  });
}
