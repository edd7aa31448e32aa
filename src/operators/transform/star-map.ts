import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Settled, Source } from '../../engine/types.ts';
import { badArgument, checkFunction } from '../../errors/checks.ts';
import { isPlainArray } from '../../values/value-kinds.ts';

type Variadic = (...args: never) => unknown;

const call = (fn: Variadic, args: Iterable<unknown>): unknown =>
  (fn as (...args: unknown[]) => unknown)(...args);

function spreadable(name: string, args: unknown): Iterable<unknown> {
  if ((args as Partial<Iterable<unknown>> | null)?.[Symbol.iterator]) return args as unknown[];
  throw badArgument(name, 'arguments', 'an array', args);
}

/** @fusible */
function spreadInto(fn: (...args: unknown[]) => unknown, args: unknown): unknown {
  // The runtime cannot inline a call with a spread.
  if (isPlainArray(args) && args.length === 2) return fn(args[0], args[1]);
  return fn(...spreadable('starMap', args));
}

class StarMapStep implements Stepper<unknown> {
  readonly callback = spreadInto;

  constructor(private readonly fn: (...args: unknown[]) => unknown) {}

  step(args: unknown): unknown {
    const { callback } = this;
    return callback(this.fn, args);
  }
}

/**
 * Yields `fn(...item)` for each item. On an async source, a promise from `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @throws TypeError if an item is not iterable.
 *
 * @example
 * ```ts
 * import { starMap } from 'iterloom';
 *
 * [...starMap([[2, 5], [3, 2]], (base, power) => base ** power)]; // => [32, 9]
 * ```
 */
export function starMap<S extends Source<readonly unknown[]>, U>(
  source: S,
  fn: (...args: Extract<Item<S>, readonly unknown[]>) => U,
): Lazy<S, Settled<S, U>>;
export function starMap(source: Source, fn: Variadic): Source {
  checkFunction('starMap', 'fn', fn);
  return lazy(
    through(open('starMap', source), new StarMapStep(fn as (...args: unknown[]) => unknown)),
  );
}

/**
 * Yields `fn(...args, options)` for each item `[args, options]`. On an async source, a promise
 * from `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @throws TypeError if an item or its `args` is not iterable.
 *
 * @example
 * ```ts
 * import { doubleStarMap } from 'iterloom';
 *
 * const calls: [[string, string], { glue: string }][] = [[['a', 'b'], { glue: '-' }]];
 * [...doubleStarMap(calls, (x, y, { glue }) => x + glue + y)]; // => ['a-b']
 * ```
 */
export function doubleStarMap<S extends Source<readonly [readonly unknown[], unknown]>, U>(
  source: S,
  fn: (
    ...args: Item<S> extends readonly [infer A extends readonly unknown[], infer O]
      ? [...A, O]
      : never
  ) => U,
): Lazy<S, Settled<S, U>>;
export function doubleStarMap(source: Source, fn: Variadic): Source {
  const name = 'doubleStarMap';
  checkFunction(name, 'fn', fn);
  return lazy(
    through(
      open(name, source),
      new MapStep((item) => {
        const [args, options] = spreadable(name, item);
        return call(fn, [...spreadable(name, args), options]);
      }),
    ),
  );
}
