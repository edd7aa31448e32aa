import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { relayed } from './relay.ts';

/**
 * Makes a source safe to share: concurrent `next()` calls reach it one at a time, and are answered
 * in order. The arguments of `next(value)` and `throw(error)` reach the source, and a generator's
 * return value comes back in the last result. Every other lazy result of this library answers in
 * order too, but passes nothing on.
 *
 * Memory: the calls that are waiting.
 *
 * @example
 * ```ts
 * import { serialize, sleep } from 'iterloom';
 *
 * let page = 0;
 * const pages = serialize({
 *   [Symbol.asyncIterator]: () => ({
 *     async next() {
 *       const value = page;
 *       await sleep(1);
 *       page = value + 1;
 *       return { done: false, value };
 *     },
 *   }),
 * });
 * const results = await Promise.all([pages.next(), pages.next()]);
 * results.map(({ value }) => value); // => [0, 1]
 * ```
 */
export function serialize<S extends Source>(source: S): Lazy<S, Item<S>> {
  return relayed('serialize', source) as Lazy<S, Item<S>>;
}

/**
 * Wraps a function that returns a source, so that each result is as `serialize` makes it.
 *
 * Memory: the calls that are waiting, for each result.
 *
 * @example
 * ```ts
 * import { synchronized } from 'iterloom';
 *
 * const tickets = synchronized(async function* (from: number) {
 *   for (let n = from; ; n++) yield n;
 * });
 * await using shared = tickets(7);
 * const results = await Promise.all([shared.next(), shared.next()]);
 * results.map(({ value }) => value); // => [7, 8]
 * ```
 */
export function synchronized<This, A extends unknown[], R extends Source>(
  generatorFunction: (this: This, ...args: A) => R,
): (this: This, ...args: A) => Lazy<R, Item<R>> {
  checkFunction('synchronized', 'generatorFunction', generatorFunction);
  return function (...args) {
    const source = generatorFunction.apply(this, args);
    return relayed('synchronized', source, 'the result of generatorFunction') as Lazy<R, Item<R>>;
  };
}
