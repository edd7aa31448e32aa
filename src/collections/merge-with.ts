import { checkFunction, describe } from '../errors/checks.ts';
import { shallowCopy, writeToCopy } from './copier.ts';
import { checkKeyed, entriesOf, hasEntry, readEntry } from './entries.ts';

function add(a: unknown, b: unknown, key: unknown): unknown {
  if (Array.isArray(a) && Array.isArray(b)) return a.concat(b);
  if (typeof a === typeof b && ['number', 'bigint', 'string'].includes(typeof a)) {
    return (a as number) + (b as number);
  }
  throw new TypeError(
    `mergeWith: cannot add ${describe(a)} and ${describe(b)} at ${describe(key)}; pass a combine function`,
  );
}

/**
 * A copy of `a` with the entries of `b`, in which `combine` settles the keys that both have. By
 * default it adds numbers and bigints, and joins strings and arrays.
 *
 * Memory: a shallow copy with the keys of both, and the values that `combine` makes.
 *
 * @throws {TypeError} If two values cannot be added and there is no `combine`.
 * @example
 * ```ts
 * import { mergeWith } from 'iterloom/collections';
 *
 * mergeWith({ ok: 5, failed: 1 }, { ok: 2, skipped: 3 }); // => { ok: 7, failed: 1, skipped: 3 }
 * mergeWith({ peak: 5 }, { peak: 2 }, (a, b) => Math.max(a, b)); // => { peak: 5 }
 * ```
 */
export function mergeWith<M extends ReadonlyMap<K, V>, K, V>(
  a: M & ReadonlyMap<K, V>,
  b: ReadonlyMap<K, V>,
  combine?: (a: V, b: V, key: K) => V,
): M;
export function mergeWith<A extends object, B extends object, R = (A | B)[keyof A & keyof B]>(
  a: A,
  b: B,
  combine?: (a: A[keyof A & keyof B], b: B[keyof A & keyof B], key: keyof A & keyof B) => R,
): Omit<A, keyof B> & Omit<B, keyof A> & Record<keyof A & keyof B, R>;
export function mergeWith(
  a: object,
  b: object,
  combine: (a: never, b: never, key: never) => unknown = add,
): object {
  checkKeyed('mergeWith', 'a', a);
  checkKeyed('mergeWith', 'b', b);
  checkFunction('mergeWith', 'combine', combine);
  const result = shallowCopy(a);
  for (const [key, value] of entriesOf(b)) {
    const isShared = hasEntry(result, key);
    writeToCopy(
      result,
      key,
      isShared ? (combine as typeof add)(readEntry(result, key), value, key) : value,
    );
  }
  return result;
}
