import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, KeyOptions, Lazy, Selector, Source } from '../../engine/types.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';
import { identity } from '../../values/ordering.ts';

/** Options of `groupAdjacent`. */
export interface GroupAdjacentOptions<T, K, V, R> extends KeyOptions<T, K> {
  /** What to keep of each item. By default, the item. */
  value?: Selector<T, V> | undefined;
  /** What to make of each run's array. By default, the array. */
  reduce?: Selector<NoInfer<V>[], R> | undefined;
}

type Callback = (value: unknown) => unknown;

/**
 * Yields `[key, items]` for each run of neighbours with equal keys, as `itertools.groupby` does.
 * To group all the items with one key, see `groupBy`.
 *
 * Memory: one run.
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
  options?: GroupAdjacentOptions<Item<S>, K, V, R>,
): Lazy<S, [K, R]>;
export function groupAdjacent(
  source: Source,
  options: GroupAdjacentOptions<unknown, unknown, unknown, unknown> = {},
): Source {
  const name = 'groupAdjacent';
  const input = open(name, source);
  const { key, byValue } = keying(name, options, input);
  const { value = identity, reduce = identity } = options;
  const valueOf = plainCallback(name, 'value', value as Callback, input);
  const summarize = plainCallback(name, 'reduce', reduce as Callback, input);
  const isSame = byValue ? deepEqual : sameValueZero;
  let runKey: unknown;
  let run: unknown[] | undefined;
  return lazy(
    new GatherCursor(
      input,
      (item) => {
        const itemKey = key(item);
        if (run && isSame(runKey, itemKey)) {
          run.push(valueOf(item));
          return SKIP;
        }
        const ended = run ? [runKey, summarize(run)] : SKIP;
        runKey = itemKey;
        run = [valueOf(item)];
        return ended;
      },
      () => (run ? [[runKey, summarize(run)]] : []),
    ),
  );
}
