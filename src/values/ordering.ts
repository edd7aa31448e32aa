import { describe } from '../errors/checks.ts';

export type Comparator<T> = (a: T, b: T) => number;

/** Arrays nested deeper than this are taken to contain themselves. */
const MAX_DEPTH = 1_000_000;

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

function compareScalars(name: string, a: unknown, b: unknown): number {
  const areDates = a instanceof Date && b instanceof Date;
  const x = areDates ? a.getTime() : a;
  const y = areDates ? b.getTime() : b;
  if ((isNumeric(x) && isNumeric(y)) || (typeof x === 'string' && typeof y === 'string')) {
    if (x < y) return -1;
    if (x > y) return 1;
    if (x <= y) return 0;
  }
  throw new TypeError(
    `${name}: cannot order ${describe(a)} and ${describe(b)}; pass a key or compare option`,
  );
}

function compareArrays(name: string, first: unknown[], second: unknown[]): number {
  const outer: [unknown[], unknown[], number][] = [];
  let [a, b, index] = [first, second, 0];
  for (;;) {
    if (index < a.length && index < b.length) {
      const x = a[index];
      const y = b[index++];
      if (Array.isArray(x) && Array.isArray(y)) {
        if (outer.push([a, b, index]) > MAX_DEPTH) {
          throw new TypeError(`${name}: cannot order arrays that contain themselves`);
        }
        [a, b, index] = [x, y, 0];
      } else {
        const order = compareScalars(name, x, y);
        if (order !== 0) return order;
      }
    } else {
      const resumed = outer.pop();
      if (a.length !== b.length || !resumed) return a.length - b.length;
      [a, b, index] = resumed;
    }
  }
}

/** The library's order: numbers, bigints, strings, Dates, and arrays of those item by item. */
export function compareValues(name: string, a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
  }
  return Array.isArray(a) && Array.isArray(b)
    ? compareArrays(name, a, b)
    : compareScalars(name, a, b);
}

export const identity = <T>(value: T): T => value;
