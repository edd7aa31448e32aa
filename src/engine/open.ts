import { badArgument } from '../errors/checks.ts';
import { type AsyncReadable, AsyncSourceCursor } from './async-source.ts';
import type { Cursor } from './cursor.ts';
import { ArrayCursor, isIterator, IteratorCursor } from './sync-sources.ts';
import type { Item, Source } from './types.ts';

/** The key of the method by which the library's own sources hand over a cursor. */
export const OPEN: unique symbol = Symbol();

type Candidate<T> = Partial<Iterable<T>> & AsyncReadable<T> & { [OPEN]?: () => Cursor<T> };

/** A cursor over `value`, or undefined if it is no source. Opens and reads nothing. */
export function tryOpen<T>(value: unknown): Cursor<T> | undefined {
  if (value === null || value === undefined) return undefined;
  const source = value as Candidate<T>;
  const own = source[OPEN]?.();
  if (own) return own;
  const iterate: unknown = source[Symbol.iterator];
  if (iterate === Array.prototype.values || (iterate && ArrayBuffer.isView(source))) {
    return new ArrayCursor(value as ArrayLike<T>);
  }
  if (!iterate && (source[Symbol.asyncIterator] || source.getReader)) {
    return new AsyncSourceCursor(source);
  }
  return iterate || isIterator(source) ? new IteratorCursor(value as Iterable<T>) : undefined;
}

/** A cursor over an argument of the function `name`. Opens and reads nothing. */
export function open<S extends Source>(name: string, source: S, param = 'source'): Cursor<Item<S>> {
  const cursor = tryOpen<Item<S>>(source);
  if (cursor) return cursor;
  throw badArgument(name, param, 'an iterable, an async iterable or an iterator', source);
}
