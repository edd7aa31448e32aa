import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { isDescending, isNullish } from '../../values/compare-values.ts';
import { isPlainObject } from '../../values/value-kinds.ts';
import type { KeyOf } from './join-cursor.ts';

/** Stands for a key that is missing, and that therefore matches nothing. */
export const NO_KEY: unique symbol = Symbol();

/** Keys are seldom nested. The limit ends the search in one that contains itself. */
const MOST_PARTS = 10_000;

/** Parts below this depth are compared as they are. */
const MAX_DEPTH = 6;

const hasParts = (key: unknown): key is Record<string, unknown> =>
  Array.isArray(key) || isDescending(key) || isPlainObject(key);

function someScalar(key: unknown, test: (part: unknown) => boolean): boolean {
  const pending = [key];
  for (let count = 0; pending.length > 0; count++) {
    if (count === MOST_PARTS) return false;
    const part = pending.pop();
    if (typeof part !== 'object' || !hasParts(part)) {
      if (test(part)) return true;
    } else
      for (const inner of Array.isArray(part) ? part : Object.values(part)) pending.push(inner);
  }
  return false;
}

const hasTwin = (part: unknown): boolean => part === undefined || typeof part === 'bigint';

function unified(key: unknown, depth = 0): unknown {
  if (typeof key === 'bigint') {
    const number = Number(key);
    return Number.isFinite(number) && BigInt(number) === key ? number : key;
  }
  if (depth === MAX_DEPTH || !hasParts(key)) return key ?? null;
  if (Array.isArray(key)) return Array.from(key, (part) => unified(part, depth + 1));
  const parts = Object.entries(key).map(([name, part]) => [name, unified(part, depth + 1)]);
  return { ...key, ...Object.fromEntries(parts) } as unknown;
}

/** Makes keys equal that have the same place in an order: `1n` and `1`, or `undefined` and `null`. */
export function forHashing(keyOf: KeyOf, byValue: boolean): KeyOf {
  return (item) => {
    const key = keyOf(item);
    if (typeof key === 'string' || typeof key === 'number') return key;
    const needsWork = typeof key === 'object' ? byValue && someScalar(key, hasTwin) : hasTwin(key);
    return needsWork ? unified(key) : key;
  };
}

/** The key functions of the left and the right side, from one shared option or one for each. */
export function keysOfSides(
  name: string,
  options: object & { matchNullish?: boolean | undefined },
  [shared, ...own]: readonly [shared: string, left: string, right: string],
  mode: Cursor<unknown>,
): KeyOf[] {
  const given = options as Partial<Record<string, KeyOf>>;
  return own.map((side) => {
    const param = (given[own[0]] ?? given[own[1]]) ? side : shared;
    const keyOf = plainCallback(name, param, given[param] as KeyOf, mode);
    if (options.matchNullish !== false) return keyOf;
    return (item) => {
      const key = keyOf(item);
      return someScalar(key, isNullish) ? NO_KEY : key;
    };
  });
}
