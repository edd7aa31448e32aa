import { refusePromise } from '../../engine/callbacks.ts';
import { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import type { Pulled } from '../../engine/signals.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { badArgument, checkFunction } from '../../errors/checks.ts';

type Unfolder<T, Seed> = (seed: Seed) => readonly [item: T, next: Seed] | undefined;

class UnfoldCursor<T, Seed> extends Cursor<T> {
  readonly isAsync: boolean = false;
  private readonly fn: Unfolder<T, Seed>;
  private seed: Seed;

  constructor(seed: Seed, fn: Unfolder<T, Seed>) {
    super();
    this.seed = seed;
    this.fn = fn;
  }

  pull(): Pulled<T> {
    const { fn } = this;
    const step = fn(this.seed);
    if (step === undefined) return this.stop();
    const given: unknown = step;
    if (!Array.isArray(given)) {
      refusePromise('unfold', 'fn', step);
      throw badArgument('unfold', 'the result of fn', '[item, nextSeed] or undefined', step);
    }
    this.seed = step[1];
    return step[0];
  }
}

/**
 * Yields the items that `fn` makes of a seed. It returns `[item, nextSeed]`, or `undefined` to end.
 * For steps that must be awaited, use `paginate`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { unfold } from 'iterloom';
 *
 * [...unfold(472, (n) => (n > 0 ? [n % 10, Math.floor(n / 10)] : undefined))]; // => [2, 7, 4]
 * ```
 */
export function unfold<T, Seed>(
  seed: Seed,
  fn: (seed: Seed) => readonly [item: T, next: NoInfer<Seed>] | undefined,
): LazyIterator<T> {
  checkFunction('unfold', 'fn', fn);
  return lazy<Iterable<T>, T>(new UnfoldCursor(seed, fn));
}
