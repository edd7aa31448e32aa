import { ValueMap } from '../../collections/value-map.ts';
import type { Selector } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { skipsNullish, type SkipNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { savedCount, savedList } from '../building/saved-state.ts';

/** Options of `approxTop`. */
export interface ApproxTopOptions {
  /** How many values to keep counting. No `error` exceeds the items divided by this. Default 10,000, or `10 * k` if more. */
  capacity?: number | undefined;
}

/** One of the commonest values. It occurred from `count` to `count + error` times. */
export interface TopValue<V> {
  value: V;
  count: number;
  error: number;
}

/** Lossy counting: the rarer values are forgotten from time to time. */
interface Counters<V> {
  /** The most times that a value without a counter can have occurred. */
  floor: number;
  byValue: ValueMap<V, TopValue<V>>;
}

/** Keeps the `capacity` values that may have occurred most often. */
function forgetRarest<V>(counters: Counters<V>, capacity: number): void {
  const all = [...counters.byValue.values()];
  const bounds = Float64Array.from(all, ({ count, error }) => count + error).sort();
  const floor = (counters.floor = bounds[all.length - capacity - 1]);
  let tiesToKeep = bounds.lastIndexOf(floor) - (all.length - capacity - 1);
  counters.byValue = new ValueMap();
  for (const counter of all) {
    const bound = counter.count + counter.error;
    if (bound > floor || (bound === floor && tiesToKeep-- > 0))
      counters.byValue.set(counter.value, counter);
  }
}

function merge<V>(earlier: Counters<V>, later: Counters<V>, capacity: number): Counters<V> {
  for (const [value, counter] of earlier.byValue) {
    if (!later.byValue.has(value)) counter.error += later.floor;
  }
  for (const { value, count, error } of later.byValue.values()) {
    const counter = earlier.byValue.getOrInsert(value, { value, count: 0, error: earlier.floor });
    counter.count += count;
    counter.error += error;
  }
  earlier.floor += later.floor;
  if (earlier.byValue.size > 2 * capacity) forgetRarest(earlier, capacity);
  return earlier;
}

function load<V>(saved: unknown): Counters<V> {
  const [floor, rows] = savedList(saved, 2);
  const byValue = new ValueMap<V, TopValue<V>>();
  for (const row of savedList(rows)) {
    const [value, count, error] = savedList(row, 3) as [V, unknown, unknown];
    byValue.set(value, { value, count: savedCount(count), error: savedCount(error) });
  }
  return { floor: savedCount(floor), byValue };
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function approxTop<T, V = T>(
  k: number,
  value: Selector<T, V> | undefined,
  options: SkipNullish & ApproxTopOptions,
): Aggregator<T, TopValue<NoInfer<NonNullable<V>>>[]>;
/**
 * Finds the `k` commonest items or values, the commonest first, each as `{ value, count, error }`.
 * They compare by value. The counts are exact, with an `error` of 0, until there are more than twice
 * `capacity` distinct values. Past that, a value that makes up more than one in `capacity` of the
 * items is still being counted at the end, but its count may be short by its `error`. So it can miss
 * the top `k` if that many others have a count within that error of its own.
 *
 * Memory: at most twice `capacity` values.
 *
 * @tasks heavy hitters, trending
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate('banana', agg.approxTop(1)); // => [{ value: 'a', count: 3, error: 0 }]
 * ```
 */
export function approxTop<T, V = T>(
  k: number,
  value?: Selector<T, V>,
  options?: ApproxTopOptions,
): Aggregator<T, TopValue<NoInfer<V>>[]>;
export function approxTop<T, V = T>(
  k: number,
  value?: Selector<T, V>,
  options: ApproxTopOptions = {},
): Aggregator<T, TopValue<NoInfer<V>>[]> {
  checkInteger('approxTop', 'k', k);
  checkOptions('approxTop', options);
  const { capacity = Math.max(10_000, 10 * k) } = options;
  checkInteger('approxTop', 'capacity', capacity, Math.max(k, 1));
  return overValues<T, V, TopValue<V>[], Counters<V>>(
    value,
    {
      name: 'approxTop',
      start: () => ({ floor: 0, byValue: new ValueMap() }),
      add(counters, member) {
        const counter = counters.byValue.get(member);
        if (counter) counter.count++;
        else {
          counters.byValue.set(member, { value: member, count: 1, error: counters.floor });
          if (counters.byValue.size > 2 * capacity) forgetRarest(counters, capacity);
        }
        return counters;
      },
      merge: (earlier, later) => merge(earlier, later, capacity),
      finish: ({ byValue }) => [...byValue.values()].sort((a, b) => b.count - a.count).slice(0, k),
      snapshot: (top: TopValue<V>[]) => top.map((one) => ({ ...one })),
      save: ({ floor, byValue }) => [
        floor,
        Array.from(byValue.values(), (one) => [one.value, one.count, one.error]),
      ],
      load,
    },
    skipsNullish('approxTop', options),
  );
}
