import { type AsyncCursorIterator, DRIVER } from './async-iterator.ts';
import type { Cursor } from './cursor.ts';
import { Driver, runSync, type Step } from './driver.ts';

/** Runs a step to its answer: at once on a sync cursor, else as a promise. A throw closes it. */
export type Ask = <R>(step: Step<R>) => R | Promise<R>;

/**
 * For results with methods of their own that read, such as `peek()`. Pass the cursor's `iterator`
 * if it has one, so that those calls and `next()` are answered in order.
 */
export function asker(cursor: Cursor<unknown>, iterator?: object): Ask {
  if (cursor.isAsync) {
    const driver = iterator
      ? (iterator as AsyncCursorIterator<unknown>)[DRIVER]()
      : new Driver(cursor);
    return (step) => driver.request(step);
  }
  return (step) => runSync(cursor, step);
}

/** Adds methods and getters to an iterator. They should not use `this`: the chain copies them. */
export function withMembers<I extends object, M extends object>(iterator: I, members: M): M & I {
  return Object.defineProperties(iterator, Object.getOwnPropertyDescriptors(members)) as M & I;
}
