import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Predicate, Settled, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';

type Callback = (item: never) => unknown;

/** @fusible */
function choose(item: never, test: Callback, fn: Callback, otherwise: Callback): unknown {
  return test(item) ? fn(item) : otherwise(item);
}

class MapIfStep implements Stepper<never, unknown> {
  readonly callback = choose;

  constructor(
    private readonly test: Callback,
    private readonly fn: Callback,
    private readonly otherwise: Callback,
  ) {}

  step(item: never): unknown {
    const { callback } = this;
    return callback(item, this.test, this.fn, this.otherwise);
  }
}

/**
 * Yields what `fn` makes of each item that passes `pred`, and what `otherwise` makes of the rest,
 * which by default stay as they are. On an async source, a promise from those two is awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { mapIf } from 'iterloom';
 *
 * [...mapIf([1, -2, 3], (n) => n < 0, () => 'loss')]; // => [1, 'loss', 3]
 * ```
 */
export function mapIf<S extends Source, G extends Item<S>, U, V = Exclude<Item<S>, G>>(
  source: S,
  pred: (item: Item<S>) => item is G,
  fn: (item: G) => U,
  otherwise?: (item: Exclude<Item<S>, G>) => V,
): Lazy<S, Settled<S, U | V>>;
export function mapIf<S extends Source, U, V = Item<S>, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
  fn: (item: Item<S>) => U,
  otherwise?: (item: Item<S>) => V,
): Lazy<S, Settled<S, U | V>>;
export function mapIf(
  source: Source<never>,
  pred: Predicate<never>,
  fn: (item: never) => unknown,
  otherwise: (item: never) => unknown = identity,
): Source {
  const [input, test] = judged('mapIf', 'pred', pred, open('mapIf', source));
  checkFunction('mapIf', 'fn', fn);
  checkFunction('mapIf', 'otherwise', otherwise);
  return lazy(through(input, new MapIfStep(test, fn, otherwise)));
}
