import { checkIterable } from '../errors/check-iterable.ts';
import { checkFunction } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { settle } from './intercept.ts';
import type { Outcome } from './outcome.ts';
import type { AnyFunction, Callable } from './wrapper.ts';

/** A call of `F` on every item, which gives all the results. */
export type BroadcastCall<F> = [F] extends [(...args: infer A) => infer R]
  ? (...args: A) => Outcome<R, Awaited<R>[]>
  : unknown;

/** The methods of `T`, each made to act on every item; callable itself if the items are. */
export type Broadcast<T> = BroadcastCall<T> & {
  readonly [
    K in Extract<keyof T, PropertyKey> as T[K] extends AnyFunction ? K : never
  ]: BroadcastCall<T[K]>;
};

/** What `await`, `JSON.stringify` and the like look for, and must not set off. */
const PROBES: unknown[] = ['then', 'toJSON', Symbol.toPrimitive, Symbol.toStringTag];

function callAll(calls: (() => unknown)[]): unknown {
  const failures: [index: number, error: unknown][] = [];
  const finish = (results: unknown[]): unknown[] => {
    const errors = failures.sort(([a], [b]) => a - b).map(([, error]) => error);
    if (errors.length === 0) return results;
    if (errors.length === 1) throw errors[0];
    const message = `broadcast: ${errors.length} of ${calls.length} calls failed`;
    throw new AggregateError(errors, message, { cause: errors[0] });
  };
  const results = calls.map((call, index) =>
    settle(call, undefined, (error) => failures.push([index, error])),
  );
  return results.some(isThenable) ? Promise.all(results).then(finish) : finish(results);
}

/**
 * An object on which calling a method calls it on every item, in order, and gives the results. If
 * any is a promise, they run at once and the answer is a promise. Items that are functions can be
 * called directly. A collection is read at each call; an iterator is read once, here.
 *
 * Memory: one result for each item during a call. The items of an iterator are kept.
 *
 * @throws From a call, once every item has had its turn: the error, or an `AggregateError` of several.
 * @example
 * ```ts
 * import { broadcast } from 'iterloom/functions';
 *
 * const logs = [['a'], []];
 * broadcast(logs).push('b'); // => [2, 1]
 * logs; // => [['a', 'b'], ['b']]
 * broadcast([Math.floor, Math.ceil])(1.5); // => [1, 2]
 * ```
 */
export function broadcast<T>(items: Iterable<T>): Broadcast<T> {
  checkIterable('broadcast', 'items', items);
  const all = 'next' in Object(items) ? [...items] : items;
  const callEach = (args: unknown[], self: unknown, key?: string | symbol): unknown =>
    callAll(
      Array.from(all, (item, index) => {
        const isMethod = key !== undefined;
        const fn = isMethod ? (item as Record<typeof key, unknown> | null)?.[key] : item;
        checkFunction('broadcast', `items[${index}]${isMethod ? `.${String(key)}` : ''}`, fn);
        return () => (fn as Callable).apply(isMethod ? item : self, args);
      }),
    );
  return new Proxy(() => undefined, {
    apply: (_, self, args: unknown[]) => callEach(args, self),
    get: (_, key) =>
      PROBES.includes(key) ? undefined : (...args: unknown[]) => callEach(args, undefined, key),
    set: (_, key) => {
      throw new TypeError(`broadcast: only calls reach the items, so ${String(key)} cannot be set`);
    },
  }) as Broadcast<T>;
}
