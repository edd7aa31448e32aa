import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';

/** A queue that `drainQueue` can empty, such as an array or a `Deque`. */
export interface Shiftable<T> {
  /** The number of items left. */
  readonly length: number;
  /** Removes and returns the first item. */
  shift(): T | undefined;
}

/**
 * Removes and yields the first item of a queue until it is empty, items added meanwhile included.
 * Prefer a `Deque` for a long queue: each `shift()` of a long array moves all its items.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { drainQueue } from 'iterloom';
 *
 * const queue = [8];
 * const seen: number[] = [];
 * for (const n of drainQueue(queue)) {
 *   seen.push(n);
 *   if (n > 1) queue.push(n / 2);
 * }
 * seen; // => [8, 4, 2, 1]
 * ```
 */
export function drainQueue<T>(queue: Shiftable<T>): LazyIterator<T> {
  const { shift, length } = Object(queue) as Record<string, unknown>;
  if (typeof shift !== 'function' || typeof length !== 'number') {
    throw badArgument('drainQueue', 'queue', 'an array or a Deque', queue);
  }
  function* shifts(): Generator<T> {
    while (queue.length > 0) yield queue.shift() as T;
  }
  return produce(shifts());
}
