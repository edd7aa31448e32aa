import { OrderedMap } from '../collections/ordered-map.ts';
import {
  checkDuration,
  checkLimit,
  checkOptionalFunction,
  checkOptions,
} from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { Call } from '../operators/async/call.ts';
import { isObject } from '../values/value-kinds.ts';
import { SharedCall } from './shared-call.ts';
import { snapshot } from './snapshot.ts';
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
  /** How many milliseconds a result is kept after it comes. The default is `Infinity`. */
  maxAge?: number | undefined;
  /** What tells calls apart, compared by value. The default is all the arguments. */
  key?: ((...args: A) => unknown) | undefined;
}

/** A function that remembers its results. */
export type Memoized<F> = F & {
  /** Forgets every result. */
  clear(): void;
};

interface Kept {
  result: unknown;
  /** When the result came, or `undefined` while its promise is pending. */
  since: number | undefined;
  /** Set while a call that has a pipeline's context is under way. */
  shared?: SharedCall | undefined;
}

type Results = OrderedMap<unknown, Kept>;

/** A lone primitive is its own key, which is quicker, and can equal no array of arguments. */
function keyOf(args: unknown[]): unknown {
  return args.length === 1 && !isObject(args[0]) ? args[0] : args;
}

/** Whether this can be read only once. A channel can, but it is made to be shared. */
function isOneShot(value: unknown): boolean {
  return (
    isObject(value) &&
    (Symbol.iterator in value || Symbol.asyncIterator in value) &&
    typeof (value as Partial<Iterator<unknown>>).next === 'function' &&
    !('send' in value)
  );
}

/** The promise to hand out, which is a new one so that a rejection still counts as unhandled. */
function watch(kept: Kept, results: Results, key: unknown): Promise<unknown> {
  const forget = (): void => {
    if (results.get(key) === kept) results.delete(key);
  };
  return Promise.resolve(kept.result).then(
    (value) => {
      kept.since = Date.now();
      kept.shared = undefined;
      if (isOneShot(value)) forget();
      return value;
    },
    (error: unknown) => {
      forget();
      throw error;
    },
  );
}

const resultFor = ({ result, shared }: Kept, context: Call | undefined): unknown =>
  shared ? shared.join(result, context?.signal) : result;

function memoizer(given: MemoizeOptions<unknown[]> | Callable = {}): (fn: Callable) => Callable {
  const options: MemoizeOptions<unknown[]> = typeof given === 'function' ? { key: given } : given;
  checkOptions('memoize', options);
  const { maxSize = 1000, maxAge = Infinity, key: customKey } = options;
  checkLimit('memoize', 'maxSize', maxSize);
  checkDuration('memoize', 'maxAge', maxAge);
  checkOptionalFunction('memoize', 'key', customKey);
  // The wall clock runs on while a machine sleeps, and every kind of fake timer moves it. It can be
  // set back too, and a result from the future is not trusted.
  const isExpired = (kept: Kept | undefined): boolean => {
    if (maxAge === Infinity || kept?.since === undefined) return false;
    const age = Date.now() - kept.since;
    return age >= maxAge || age < 0;
  };
  const recall = (results: Results, key: unknown): Kept | undefined => {
    const kept = results.moveToEnd(key) ? results.last()?.[1] : undefined;
    if (!isExpired(kept) && !kept?.shared?.signal.aborted) return kept;
    results.popLast();
    return undefined;
  };
  return (fn) => {
    refuseGenerator('memoize', fn);
    let byOwner = new WeakMap<object, Results>();
    const memoized: Callable = function (...args) {
      const isOwned = isObject(this) || typeof this === 'function';
      const owner = isOwned ? this : memoized;
      let results = byOwner.get(owner);
      if (!results) byOwner.set(owner, (results = new OrderedMap()));
      const last = args.at(-1);
      // The context that `mapConcurrent` passes differs for each item, and is no part of the question.
      const context = last instanceof Call ? last : undefined;
      let key = customKey ? customKey.apply(this, args) : keyOf(context ? args.slice(0, -1) : args);
      // A primitive `this` cannot own results, so it joins the key, in a shape no arguments have.
      if (!isOwned && this !== undefined) key = { receiver: this, key };
      let kept = recall(results, key);
      // Taken before the call, since `fn` or its caller may change the arguments.
      if (!kept && isObject(key)) kept = recall(results, (key = snapshot(key)));
      if (kept) return resultFor(kept, context);
      const shared = context && new SharedCall();
      const result = fn.apply(
        this,
        context ? args.with(-1, new Call(context.index, shared?.signal)) : args,
      );
      if (isOneShot(result)) return result;
      kept = { result, since: undefined, shared: isThenable(result) ? shared : undefined };
      if (isThenable(result)) kept.result = watch(kept, results, key);
      else if (maxAge < Infinity) kept.since = Date.now();
      results.set(key, kept);
      while (results.size > maxSize || isExpired(results.first()?.[1])) results.popFirst();
      return resultFor(kept, context);
    };
    return Object.assign(memoized, { clear: () => void (byOwner = new WeakMap()) });
  };
}

/**
 * Wraps a function so that it runs once for arguments that are equal by value. Each `this` has its
 * own results, which go when it does. Errors and rejections are not kept, and calls made while a
 * promise is pending share it. An iterator can be read only once, so it is not kept either. Without
 * `fn` it is a decorator.
 *
 * A change to an array, plain object, Date, URL or collection makes it a new argument. Any other
 * instance counts by identity, so a change inside it goes unnoticed: pass `key` for those.
 *
 * Memory: the `maxSize` results used most recently, each with a copy of its arguments.
 *
 * @throws TypeError for a generator function; TypeError or RangeError for an invalid option. A call
 * throws what `fn` throws.
 *
 * @tasks cache function results, LRU cache, cache with TTL, expiring cache, call once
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
  options?: MemoizeOptions<Parameters<F>> | ((...args: Parameters<F>) => unknown) | Member,
): Memoized<F>;
export function memoize<A extends unknown[] = []>(
  options?: MemoizeOptions<A>,
): <F extends (...args: [...A, ...never[]]) => unknown>(fn: F, member?: Member) => Memoized<F>;
export function memoize(...args: unknown[]): unknown {
  const startsWithFunction = typeof args[0] === 'function' || args.length > 1;
  return wrapOrDecorate('memoize', args, startsWithFunction, memoizer);
}
