import { badArgument } from '../errors/checks.ts';
import { type AsyncReadable, AsyncSourceCursor } from './async-source.ts';
import type { Cursor } from './cursor.ts';
import { OPEN } from './protocol.ts';
import { SyncIterator } from './sync-iterator.ts';
import { ArrayCursor, isIterator, IteratorCursor } from './sync-sources.ts';
import type { Item, Source } from './types.ts';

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
  // The commonest sources are told apart by code that sees no others, and so stays quick.
  if (source instanceof SyncIterator) return (source as SyncIterator<Item<S>>)[OPEN]();
  if (Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values) {
    return new ArrayCursor(source as Item<S>[]);
  }
  return tryOpen(source) ?? refuse(name, param, source);
}

function refuse(name: string, param: string, source: unknown): never {
  throw badArgument(name, param, 'an iterable, an async iterable or an iterator', source);
}
