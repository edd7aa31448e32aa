import { AsyncCursorIterator } from '../../engine/async-iterator.ts';
import { Cursor } from '../../engine/cursor.ts';
import { OPEN } from '../../engine/protocol.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import { SyncIterator } from '../../engine/sync-iterator.ts';

const watched = new WeakSet<Cursor<unknown>>();
const ended = new WeakSet<Cursor<unknown>>();
const started = new WeakSet<Cursor<unknown>>();
/** Those that were given to a loop, a terminal or a stage, as opposed to calls of `next()`. */
const read = new WeakSet<Cursor<unknown>>();
const lent = new WeakSet<object>();

const spentError = (): Error =>
  new TypeError(
    'This chain is spent: it was already read to its end, or closed by an early stop. Start it with reusable() in place of seq() to read it again, keep its items with toArray(), or stop early on borrow() of it.',
  );

/** Stands in for a spent cursor. It throws only when it is read, as closing one again is fine. */
class SpentCursor extends Cursor<never> {
  constructor(readonly isAsync: boolean) {
    super();
  }

  pull(): never {
    throw spentError();
  }
}

/** Notes the cursor's end. A cursor around it would hide its class from the stages that follow. */
function watch(cursor: Cursor<unknown>): void {
  if (watched.has(cursor)) return;
  watched.add(cursor);
  const pull = cursor.pull.bind(cursor);
  cursor.pull = () => {
    const item = pull();
    if (item === DONE) ended.add(cursor);
    else if (item !== WAIT) started.add(cursor);
    return item;
  };
}

/** Notes a new reader, and tells whether it comes too late. */
function isLateReader(iterator: object, cursor: Cursor<unknown>): boolean {
  const hadReader = read.has(cursor);
  read.add(cursor);
  // Skipping a header with `next()` may reach the end. And of an empty chain nothing can be missed.
  if (ended.has(cursor) && !(hadReader && started.has(cursor))) return false;
  // A `peekable` or a `seekable` can have items again after its end.
  return cursor.isClosed ?? (ended.has(cursor) && !lent.has(iterator) && !('peek' in iterator));
}

export function lend(iterator: unknown): void {
  if (Object(iterator) === iterator) lent.add(iterator as object);
}

/** Replaces a method, and gives the function that undoes that. */
function replace(
  prototype: object,
  key: PropertyKey,
  value: (this: object, ...args: never[]) => unknown,
): () => void {
  const original = Object.getOwnPropertyDescriptor(prototype, key);
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  return () => {
    if (original) Object.defineProperty(prototype, key, original);
    else Reflect.deleteProperty(prototype, key);
  };
}

function guard(prototype: object, iterate: symbol): (() => void)[] {
  const { [OPEN]: cursorOf, next } = prototype as {
    [OPEN]: (this: object) => Cursor<unknown>;
    next: (this: object) => unknown;
  };
  return [
    replace(prototype, OPEN, function () {
      const cursor = cursorOf.call(this);
      watch(cursor);
      return isLateReader(this, cursor) ? new SpentCursor(cursor.isAsync) : cursor;
    }),
    replace(prototype, iterate, function () {
      if (isLateReader(this, cursorOf.call(this))) throw spentError();
      return this;
    }),
    replace(prototype, 'next', function () {
      watch(cursorOf.call(this));
      return next.call(this);
    }),
  ];
}

/**
 * Makes every lazy result refuse a second reader after its end, until the result of this is called.
 * The methods are swapped, so that the usual ones have nothing to check.
 */
export function guardSpentChains(): () => void {
  const undoings = [
    ...guard(SyncIterator.prototype, Symbol.iterator),
    ...guard(AsyncCursorIterator.prototype, Symbol.asyncIterator),
  ];
  return () => undoings.forEach((undo) => undo());
}
