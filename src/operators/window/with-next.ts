import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';

/** Options of `withNext`. */
export interface WithNextOptions {
  /** Pair the last item with the first, in place of `undefined`. Default false. */
  wrap?: boolean | undefined;
}

class WithNextStep implements Stepper<unknown, [unknown, unknown]> {
  private previous: unknown = undefined;
  private afterLast: unknown = undefined;
  private hasStarted = false;

  constructor(private readonly wraps: boolean) {}

  step(item: unknown): [unknown, unknown] | typeof SKIP {
    const { previous } = this;
    this.previous = item;
    if (this.hasStarted) return [previous, item];
    this.hasStarted = true;
    if (this.wraps) this.afterLast = item;
    return SKIP;
  }

  rest(): [unknown, unknown][] {
    return this.hasStarted ? [[this.previous, this.afterLast]] : [];
  }
}

/**
 * Yields every item with the one after it; unlike `pairwise`, the last item too.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { withNext } from 'iterloom';
 *
 * [...withNext('ab')]; // => [['a', 'b'], ['b', undefined]]
 * [...withNext('ab', { wrap: true })]; // => [['a', 'b'], ['b', 'a']]
 * ```
 */
export function withNext<S extends Source>(
  source: S,
  options: { wrap: true },
): Lazy<S, [Item<S>, Item<S>]>;
export function withNext<S extends Source>(
  source: S,
  options?: WithNextOptions,
): Lazy<S, [Item<S>, Item<S> | undefined]>;
export function withNext(source: Source, options: WithNextOptions = {}): Source {
  checkOptions('withNext', options);
  return lazy(through(open('withNext', source), new WithNextStep(Boolean(options.wrap))));
}
