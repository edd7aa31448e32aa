import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { openInner } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { randomOf, type RandomOptions, shuffle } from '../../engine/options/randomness.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { ByMode, Item, Source, SyncSource, Value } from '../../engine/types.ts';
import { checkSize } from '../../errors/check-size.ts';
import { checkInteger, checkNumber } from '../../errors/checks.ts';
import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { evenReservoir, weightedReservoir } from './reservoir.ts';

/** Options of `sample`. `N` is a source of numbers, async only if the items' source is. */
export interface SampleOptions<N = SyncSource<number>> extends RandomOptions {
  /** Each item's relative chance, in the order of the items. One of weight 0 is never picked. */
  weights?: N | undefined;
  /** How many times each item is present, in the order of the items. */
  counts?: N | undefined;
  /** Fewer than `k` items to pick from is an error. Default false. */
  strict?: boolean | undefined;
}

/** Pairs each item with the next amount. Unlike the items, the amounts may go on for ever. */
class AmountCursor<T> extends Junction<unknown, [T, number]> {
  private item: unknown = WAIT;

  pull(): Pulled<[T, number]> {
    const item = this.item === WAIT ? (this.item = this.sources[0].pull()) : this.item;
    if (item === DONE) return this.stop();
    const amount = item === WAIT ? WAIT : this.sources[1].pull();
    if (amount === WAIT) return WAIT;
    if (amount === DONE)
      throw new UnequalIterablesError('sample: more items than weights or counts');
    this.item = WAIT;
    return [item as T, amount as number];
  }
}

/** With nothing to pick, a source is closed unread. */
export const unlessNone = <T>(source: Cursor<T>, k: number): Cursor<T> =>
  k > 0 ? source : through(source, new TakeStep(0));

/**
 * An array of `k` items picked without replacement, in random order, in one pass. With fewer to
 * pick from it has them all, unless `strict`.
 *
 * Memory: O(k).
 *
 * @throws TooShortError if `strict` and there are fewer than `k` items to pick from.
 * @throws UnequalIterablesError if `weights` or `counts` ends before the items.
 * @throws RangeError if a weight or count is negative or not finite.
 *
 * @tasks pick random items, random choice, reservoir sampling
 *
 * @example
 * ```ts
 * import { range, sample } from 'iterloom';
 *
 * sample(range(1000), 3).length; // => 3
 * sample('abc', 1, { weights: [0, 5, 0] }); // => ['b']
 * sample(['red', 'blue'], 3, { counts: [2, 1] }).sort(); // => ['blue', 'red', 'red']
 * ```
 */
export function sample<S extends Source>(
  source: S,
  k: number,
  options: SampleOptions<ByMode<S, SyncSource<number>, Source<number>>> = {},
): Value<S, Item<S>[]> {
  const name = 'sample';
  checkInteger(name, 'k', k);
  const random = randomOf(name, options);
  const { weights, counts, strict } = options as SampleOptions<unknown>;
  const isWeighted = weights !== undefined;
  if (isWeighted && counts !== undefined)
    throw new TypeError('sample: pass weights or counts, not both');
  const input = open(name, source);
  const { offer, items } = (isWeighted ? weightedReservoir : evenReservoir)<Item<S>>(k, random);
  const result = (): Item<S>[] => {
    const picked = items();
    if (strict) checkSize(name, picked.length, k);
    return shuffle(picked, random);
  };
  if (!isWeighted && counts === undefined)
    return visit(unlessNone(input, k), (item) => offer(item, 1), result);
  const [param, check] = isWeighted ? ['weights', checkNumber] : ['counts', checkInteger];
  const pairs = new AmountCursor<Item<S>>([
    input,
    openInner(name, param, options[param as 'counts'], input),
  ]);
  const each = ([item, amount]: [Item<S>, number]): void => {
    check(name, param, amount, 0);
    offer(item, amount);
  };
  return visit(unlessNone(pairs, k), each, result);
}
