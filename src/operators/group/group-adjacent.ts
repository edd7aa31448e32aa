import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, KeyOptions, Lazy, Selector, Source } from '../../engine/types.ts';
import { sameness } from '../../values/equal-to.ts';
import { identity } from '../../values/ordering.ts';

/** Options of `groupAdjacent`. */
export interface GroupAdjacentOptions<T, K, V, R> extends KeyOptions<T, K> {
  /** What to keep of each item. By default, the item. */
  value?: Selector<T, V> | undefined;
  /** What to make of each run's array. By default, the array. */
  reduce?: Selector<NoInfer<V>[], R> | undefined;
}

type Callback = (value: unknown) => unknown;

class GroupAdjacentStep implements Stepper<unknown, [unknown, unknown]> {
  private runKey: unknown = undefined;
  private run: unknown[] | undefined = undefined;

  constructor(
    private readonly key: Callback,
    private readonly isSame: (a: unknown, b: unknown) => boolean,
    private readonly value: Callback,
    private readonly reduce: Callback,
  ) {}

  step(item: unknown): [unknown, unknown] | typeof SKIP {
    const { key, value, reduce, run, runKey } = this;
    const itemKey = key(item);
    if (run && this.isSame(runKey, itemKey)) {
      run.push(value(item));
      return SKIP;
    }
    const summary = run && reduce(run);
    this.runKey = itemKey;
    this.run = [value(item)];
    return run ? [runKey, summary] : SKIP;
  }

  rest(): [unknown, unknown][] {
    const { reduce, run } = this;
    return run ? [[this.runKey, reduce(run)]] : [];
  }
}

/**
 * Yields `[key, items]` for each run of neighbours with equal keys, as `itertools.groupby` does.
 * To group all the items with one key, see `groupBy`.
 *
 * Memory: one run.
 *
 * @tasks group consecutive items, runs of equal keys
 *
 * @example
 * ```ts
 * import { groupAdjacent } from 'iterloom';
 *
 * [...groupAdjacent([1, 3, 2, 5], { key: (n) => n % 2 })]; // => [[1, [1, 3]], [0, [2]], [1, [5]]]
 * [...groupAdjacent('aab', { reduce: (run) => run.join('') })]; // => [['a', 'aa'], ['b', 'b']]
 * ```
 */
export function groupAdjacent<S extends Source, K = Item<S>, V = Item<S>, R = V[]>(
  source: S,
  options?: KeyOr<GroupAdjacentOptions<Item<S>, K, V, R>, Item<S>, K>,
): Lazy<S, [K, R]>;
export function groupAdjacent(source: Source, given: unknown = {}): Source {
  const name = 'groupAdjacent';
  const options = keyed<GroupAdjacentOptions<unknown, unknown, unknown, unknown>>(name, given);
  const input = open(name, source);
  const { key, byValue } = keying(name, options, input);
  const { value = identity, reduce = identity } = options;
  const valueOf = plainCallback(name, 'value', value as Callback, input);
  const summarize = plainCallback(name, 'reduce', reduce as Callback, input);
  const isSame = sameness(byValue);
  return lazy(through(input, new GroupAdjacentStep(key, isSame, valueOf, summarize)));
}
