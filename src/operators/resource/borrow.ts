import {
  type AsyncReadable,
  AsyncSourceCursor,
  isNodeStream,
  iterateReader,
} from '../../engine/async-source.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { BorrowCursor } from '../../engine/shapes/borrow-cursor.ts';
import { isIterator } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/** Reads a web or Node stream through an iterator whose `return()` leaves the stream open. */
function borrowStream<T>(stream: AsyncReadable<T>): Cursor<T> | undefined {
  const iterate = stream.getReader
    ? () => iterateReader((stream as ReadableStream<T>).getReader(), () => Promise.resolve())
    : isNodeStream<T>(stream) && stream.iterator?.bind(stream, { destroyOnReturn: false });
  return iterate ? new AsyncSourceCursor({ [Symbol.asyncIterator]: iterate }) : undefined;
}

/**
 * A view of an iterator or a stream whose closing leaves that open, so that it can be read on after
 * a function or a loop has stopped early.
 *
 * If a view is closed in the middle of an async read, that item is kept only when the iterator is
 * one of this library's. Wrap any other in `seq` first.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { borrow, seq, take } from 'iterloom';
 *
 * const rows = seq(['name', 'ada', 'alan']);
 * [...take(borrow(rows), 1)]; // => ['name']
 * [...rows]; // => ['ada', 'alan']
 * ```
 */
export function borrow<S extends Source>(iterator: S): Lazy<S, Item<S>> {
  const input = open('borrow', iterator, 'iterator');
  if (isIterator(iterator)) return lazy(new BorrowCursor(input));
  // An iterator that is opened here is out of the caller's reach, so it is still closed.
  return lazy((input.isAsync && borrowStream(iterator as AsyncReadable<Item<S>>)) || input);
}
