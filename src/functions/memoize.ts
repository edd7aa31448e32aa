import { deepCopy } from '../collections/copier.ts';
import { OrderedMap } from '../collections/ordered-map.ts';
import { checkLimit, checkOptionalFunction, checkOptions } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { isObject } from '../values/value-kinds.ts';
import {
  type AnyFunction,
  type Callable,
  type Member,
  refuseGenerator,
  wrapOrDecorate,
} from './wrapper.ts';

/** The options of `memoize`, for a function with the parameters `A`. */
export interface MemoizeOptions<A extends unknown[]> {
  /** The most results to keep for each `this`. The default is 1,000, and `Infinity` is allowed. */
  maxSize?: number | undefined;
  /** What tells calls apart, compared by value. The default is all the arguments. */
  key?: ((...args: A) => unknown) | undefined;
}

/** A function that remembers its results. */
export type Memoized<F> = F & {
  /** Forgets every result. */
  clear(): void;
};

type Results = OrderedMap<unknown, unknown>;

/** A lone primitive is its own key, which is quicker, and can equal no array of arguments. */
function keyOf(args: unknown[]): unknown {
  return args.length === 1 && !isObject(args[0]) ? args[0] : args;
}

/** The promise to hand out, which is a new one so that a rejection still counts as unhandled. */
function forgetIfRejected(result: PromiseLike<unknown>, results: Results, key: unknown): unknown {
  const watched = Promise.resolve(result).catch((error: unknown) => {
    if (results.get(key) === watched) results.delete(key);
    throw error;
  });
  return watched;
}

function memoizer(options: MemoizeOptions<unknown[]> = {}): (fn: Callable) => Callable {
  checkOptions('memoize', options);
  const { maxSize = 1000, key: customKey } = options;
  checkLimit('memoize', 'maxSize', maxSize);
  checkOptionalFunction('memoize', 'key', customKey);
  return (fn) => {
    refuseGenerator('memoize', fn);
    let byOwner = new WeakMap<object, Results>();
    const memoized: Callable = function (...args) {
      const isOwned = isObject(this) || typeof this === 'function';
      const owner = isOwned ? this : memoized;
      let results = byOwner.get(owner);
      if (!results) byOwner.set(owner, (results = new OrderedMap()));
      let key = customKey ? customKey.apply(this, args) : keyOf(args);
      // A primitive `this` cannot own results, so it joins the key, in a shape no arguments have.
      if (!isOwned && this !== undefined) key = { receiver: this, key };
      if (results.moveToEnd(key)) return results.last()?.[1];
      // Copied before the call, since `fn` or its caller may change the arguments.
      if (isObject(key)) key = deepCopy(key);
      let result = fn.apply(this, args);
      if (isThenable(result)) result = forgetIfRejected(result, results, key);
      if (results.set(key, result).size > maxSize) results.popFirst();
      return result;
    };
    return Object.assign(memoized, { clear: () => void (byOwner = new WeakMap()) });
  };
}

/**
 * Wraps a function so that it runs once for arguments that are equal by value. Each `this` has its
 * own results, which go when it does. Errors and rejections are not kept, and calls made while a
 * promise is pending share it. Without `fn` it is a decorator.
 *
 * Memory: the `maxSize` results used most recently, each with a copy of its arguments.
 *
 * @example
 * ```ts
 * import { memoize } from 'iterloom/functions';
 *
 * let calls = 0;
 * const area = memoize(({ w, h }: { w: number; h: number }) => (calls++, w * h));
 * [area({ w: 2, h: 3 }), area({ h: 3, w: 2 }), calls]; // => [6, 6, 1]
 * ```
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options?: MemoizeOptions<Parameters<F>> | Member,
): Memoized<F>;
export function memoize<A extends unknown[] = []>(
  options?: MemoizeOptions<A>,
): <F extends (...args: [...A, ...never[]]) => unknown>(fn: F, member?: Member) => Memoized<F>;
export function memoize(...args: unknown[]): unknown {
  const startsWithFunction = typeof args[0] === 'function' || args.length > 1;
  return wrapOrDecorate('memoize', args, startsWithFunction, memoizer);
}
