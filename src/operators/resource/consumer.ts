import { isIterator } from '../../engine/sync-sources.ts';
import { badArgument, checkFunction } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';

/** Makes the next `next()` of an async generator report a failure of its first step. */
function reportLater(generator: AsyncIterator<unknown>, started: PromiseLike<unknown>): void {
  const next = generator.next.bind(generator);
  started.then(undefined, () => undefined);
  generator.next = async (...args) => {
    generator.next = next;
    return (await Promise.all([started, next(...args)]))[1];
  };
}

/**
 * Wraps a generator function so that each new generator is advanced to its first `yield`, ready
 * for `next(value)`. If an async one fails on the way there, its first `next(value)` rejects.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { consumer } from 'iterloom';
 *
 * const tally = consumer(function* (): Generator<number, never, number> {
 *   let total = 0;
 *   for (;;) total += yield total;
 * });
 * const totals = tally();
 * [totals.next(5).value, totals.next(2).value]; // => [5, 7]
 * ```
 */
export function consumer<
  This,
  A extends unknown[],
  G extends Iterator<unknown, unknown, never> | AsyncIterator<unknown, unknown, never>,
>(generatorFunction: (this: This, ...args: A) => G): (this: This, ...args: A) => G {
  checkFunction('consumer', 'generatorFunction', generatorFunction);
  return function (...args) {
    const generator = generatorFunction.apply(this, args);
    if (!isIterator(generator)) {
      throw badArgument('consumer', 'the result of generatorFunction', 'a generator', generator);
    }
    const started = generator.next();
    if (isThenable(started)) reportLater(generator as AsyncIterator<unknown>, started);
    return generator;
  };
}
