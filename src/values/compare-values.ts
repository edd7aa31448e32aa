import { describe } from '../errors/checks.ts';
import { isDate } from './built-ins.ts';

export const DESCENDING: unique symbol = /* @__PURE__ */ Symbol.for('iterloom.descending');

/** A key that sorts the other way round, as `descending` makes it. */
export interface Descending<K> {
  readonly [DESCENDING]: true;
  readonly key: K;
}

/** Where `null` and `undefined` go: -1 is first and 1 is last. With 0 they have no order. */
export type NullishPlace = number;

/** Keys nested deeper than this are taken to contain themselves. */
const MAX_DEPTH = 1_000_000;

export const isNullish = (value: unknown): value is null | undefined =>
  value === null || value === undefined;

export const isDescending = (value: unknown): value is Descending<unknown> =>
  typeof value === 'object' && value !== null && DESCENDING in value;

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** The order of two keys if they are plain numbers or strings, and else NaN. */
function comparePlain(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number')
    return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return NaN;
}

function compareScalars(name: string, a: unknown, b: unknown): number {
  if (typeof a === 'boolean' && typeof b === 'boolean') return +a - +b;
  const areDates = isDate(a) && isDate(b);
  const x = areDates ? a.getTime() : a;
  const y = areDates ? b.getTime() : b;
  if ((isNumeric(x) && isNumeric(y)) || (typeof x === 'string' && typeof y === 'string')) {
    if (x < y) return -1;
    if (x > y) return 1;
    if (x <= y) return 0;
  }
  const hint = isNullish(a) || isNullish(b) ? ", or nullish: 'first' or 'last'" : '';
  throw new TypeError(
    `${name}: cannot order ${describe(a)} and ${describe(b)}; pass a key or compare option${hint}`,
  );
}

/** Orders keys of any depth, in which `compareLeaves` decides all that is not nested. */
export function compareNested(
  name: string,
  x: unknown,
  y: unknown,
  nullish: NullishPlace,
  compareLeaves = compareScalars,
): number {
  // The pairs of arrays that are being compared, each with its next index and its direction.
  const open: [a: unknown[], b: unknown[], index: number, sign: number][] = [];
  for (let sign = 1; ;) {
    for (; isDescending(x) && isDescending(y); sign = -sign) [x, y] = [x.key, y.key];
    if (Array.isArray(x) && Array.isArray(y)) {
      if (open.push([x, y, 0, sign]) > MAX_DEPTH) {
        throw new TypeError(`${name}: cannot order arrays that contain themselves`);
      }
    } else {
      const order =
        nullish && (isNullish(x) || isNullish(y))
          ? nullish * (+isNullish(x) - +isNullish(y))
          : sign * compareLeaves(name, x, y);
      if (order !== 0) return order;
    }
    for (; ; open.pop()) {
      if (open.length === 0) return 0;
      const pair = open[open.length - 1];
      const [a, b, index] = pair;
      sign = pair[3];
      if (index < a.length && index < b.length) {
        x = a[index];
        y = b[pair[2]++];
        break;
      }
      if (a.length !== b.length) return sign * (a.length - b.length);
    }
  }
}

/**
 * The library's order: numbers, bigints, strings, booleans (false first), Dates, `descending` keys,
 * and arrays of those item by item.
 */
export function compareValues(
  name: string,
  a: unknown,
  b: unknown,
  nullish: NullishPlace = 0,
): number {
  let order = comparePlain(a, b);
  if (!Number.isNaN(order)) return order;
  if (Array.isArray(a) && Array.isArray(b)) {
    // Most key arrays are flat, and need no stack.
    for (let i = 0; i < a.length && i < b.length; i++) {
      order = compareItems(name, a[i], b[i], nullish);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  return compareItems(name, a, b, nullish);
}

function compareItems(name: string, a: unknown, b: unknown, nullish: NullishPlace): number {
  const order =
    isDescending(a) && isDescending(b) ? comparePlain(b.key, a.key) : comparePlain(a, b);
  if (!Number.isNaN(order)) return order;
  return isDate(a) && isDate(b) ? compareScalars(name, a, b) : compareNested(name, a, b, nullish);
}
