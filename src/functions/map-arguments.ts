import { checkArray, checkFunction } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import type { Outcome } from './outcome.ts';
import { type Callable, type Member, wrapOrDecorate } from './wrapper.ts';

/**
 * Wraps a function so that its arguments first pass through `map`, which returns the array of those
 * to use, or a promise of it. Without `fn` it is a decorator.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { mapArguments } from 'iterloom/functions';
 *
 * const year = (date: Date) => date.getUTCFullYear();
 * const yearOf = mapArguments(year, (when: Date | string) => [new Date(when)]);
 * yearOf('2024-05-01'); // => 2024
 * ```
 */
export function mapArguments<
  This,
  B extends unknown[],
  R,
  M extends Readonly<B> | PromiseLike<Readonly<B>>,
  A extends unknown[] = B,
>(
  fn: (this: This, ...args: B) => R,
  map: (this: This, ...args: A) => M,
): (this: This, ...args: A) => Outcome<M, R>;
export function mapArguments<A extends unknown[], B extends unknown[] | []>(
  map: (...args: A) => B,
): <This, R>(fn: (this: This, ...args: B) => R, member?: Member) => (this: This, ...args: A) => R;
export function mapArguments<A extends unknown[], B extends unknown[] | []>(
  map: (...args: A) => PromiseLike<B>,
): <This, R>(
  fn: (this: This, ...args: B) => R,
  member?: Member,
) => (this: This, ...args: A) => Promise<Awaited<R>>;
export function mapArguments(...args: unknown[]): unknown {
  return wrapOrDecorate('mapArguments', args, args.length > 1, (map: Callable) => {
    checkFunction('mapArguments', 'map', map);
    return (fn) =>
      function (...given) {
        const call = (mapped: unknown): unknown => {
          checkArray('mapArguments', 'the result of map', mapped);
          return fn.apply(this, mapped as unknown[]);
        };
        const mapped = map.apply(this, given);
        return isThenable(mapped) ? Promise.resolve(mapped).then(call) : call(mapped);
      };
  });
}
