// Code that has seen arrays of many kinds reads each of them slowly: see `itemAt`. So once the items
// have shown an array's kind, it is read by code that sees only that kind.
import type { Pulled } from '../signals.ts';
import type { ArrayCursor } from '../sync-sources.ts';

const INTEGERS = 1;
const OTHER_NUMBERS = 2;
const OBJECTS = 4;

/** An array of fractions may begin with a few integers. */
const ENOUGH_INTEGERS = 200;

type Pull = (array: ArrayCursor<unknown>) => Pulled<unknown>;

// These look alike on purpose.
const pullObject: Pull = (array) =>
  array.index < array.items.length ? array.items[array.index++] : array.end();
const pullInteger: Pull = (array) =>
  array.index < array.items.length ? array.items[array.index++] : array.end();

function kindOf(item: unknown): number {
  if (typeof item === 'number') return (item | 0) === item ? INTEGERS : OTHER_NUMBERS;
  // An array of numbers may have holes.
  return item === undefined ? OTHER_NUMBERS : OBJECTS;
}

/** The same as `array.pull()`. */
export function pullArray(array: ArrayCursor<unknown>): Pulled<unknown> {
  if (array.holds >= OBJECTS) return pullObject(array);
  if (array.holds === INTEGERS && array.index > ENOUGH_INTEGERS) return pullInteger(array);
  const item = array.pull();
  array.holds |= kindOf(item);
  return item;
}
