import type { Cursor } from '../../engine/cursor.ts';
import { IntegerCursor } from '../../engine/integer-cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import type { LazyIterator } from '../../engine/types.ts';
import {
  type Arithmetic,
  arithmeticLine,
  checkBigInt,
  isArithmetic,
  LineCursor,
  numberLine,
} from './line.ts';

/** More items than a program reads in a week. */
const OUT_OF_REACH = 2 ** 49;

export function countCursor<T extends Arithmetic<T>>(
  name: string,
  start: unknown,
  step: unknown,
): Cursor<unknown> {
  if (typeof start === 'bigint') {
    const each = step ?? 1n;
    checkBigInt(name, 'step', each);
    return new LineCursor((index) => start + BigInt(index) * each, Infinity);
  }
  if (step === undefined) step = 1;
  const sample = [start, step].find(isArithmetic<T>);
  if (sample) return new LineCursor(arithmeticLine(name, sample, start, step).at, Infinity);
  const [first, each] = [start as number, step as number];
  const isWhole = Number.isInteger(first) && Number.isInteger(each);
  return isWhole && Math.abs(first) + Math.abs(each) * OUT_OF_REACH < 2 ** 53
    ? new IntegerCursor(first + 0, each, Infinity)
    : new LineCursor(numberLine(name, first, each).at, Infinity);
}

/**
 * Yields `start` (default 0), `start + step` (default 1) and so on without end, as exactly as
 * `range` does.
 *
 * Memory: O(1).
 *
 * @throws RangeError on reaching a whole item that no number holds exactly.
 *
 * @tasks infinite counter, generate ids
 *
 * @example
 * ```ts
 * import { count, take } from 'iterloom';
 *
 * [...take(count(0, 0.1), 4)]; // => [0, 0.1, 0.2, 0.3]
 * [...take(count(10n, -5n), 3)]; // => [10n, 5n, 0n]
 * ```
 */
export function count(start?: number, step?: number): LazyIterator<number>;
export function count(start: bigint, step?: bigint): LazyIterator<bigint>;
export function count<T extends Arithmetic<T>>(
  start: T | number,
  step?: T | number,
): LazyIterator<T>;
export function count(start: unknown = 0, step?: unknown): LazyIterator<unknown> {
  return lazy<Iterable<unknown>, unknown>(countCursor('count', start, step));
}
