import {
  type AsyncReadable,
  AsyncSourceCursor,
  isNodeStream,
  iterateReader,
  losesData,
  type NodeStream,
} from '../../engine/async-source.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { BorrowCursor } from '../../engine/shapes/borrow-cursor.ts';
import { isIterator } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { strictChecks } from '../../errors/strict-checks.ts';

/** Reads a Node stream, and listens to it meanwhile if it would otherwise lose data. */
class BorrowedStreamCursor<T> extends AsyncSourceCursor<T> {
  private readonly stream: NodeStream<T>;
  private readonly hold = (): void => undefined;

  constructor(stream: NodeStream<T>, iterate: () => AsyncIterator<T>) {
    super({ [Symbol.asyncIterator]: iterate });
    this.stream = stream;
    stream.off('error', ignore).on('error', ignore);
    if (losesData(stream)) stream.on('readable', this.hold);
  }

  protected override release(): Closing {
    this.stream.off('readable', this.hold);
    return super.release();
  }
}

const ignore = (): void => undefined;

/** Reads a web or Node stream through an iterator whose `return()` leaves the stream open. */
function borrowStream<T>(stream: AsyncReadable<T>): Cursor<T> | undefined {
  if (stream.getReader) {
    const iterate = (): AsyncIterator<T> =>
      iterateReader((stream as ReadableStream<T>).getReader(), () => Promise.resolve());
    return new AsyncSourceCursor({ [Symbol.asyncIterator]: iterate });
  }
  if (!isNodeStream<T>(stream) || !stream.iterator) return undefined;
  return new BorrowedStreamCursor(stream, stream.iterator.bind(stream, { destroyOnReturn: false }));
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
 * @throws TypeError if `iterator` is not an iterable, an async iterable or an iterator.
 *
 * @tasks keep an iterator open, continue after break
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
  strictChecks?.lend(iterator);
  const mayBeStream = Object(iterator) === iterator && !(Symbol.iterator in iterator);
  const stream = mayBeStream && borrowStream(iterator as AsyncReadable<Item<S>>);
  if (stream) return lazy(stream);
  const input = open('borrow', iterator, 'iterator');
  // An iterator that is opened here is out of the caller's reach, so it is still closed.
  return lazy(isIterator(iterator) ? new BorrowCursor(input) : input);
}
