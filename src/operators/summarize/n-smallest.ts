import { heapPush, heapReplace } from '../../engine/buffers/binary-heap.ts';
import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { type Ordering, ordering } from '../../engine/options/ordering.ts';
import { byRank, type Ranked } from '../../engine/options/ranking.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

class FirstNTerminal<T, K> implements Terminal<T, T[]> {
  readonly key: (item: T) => K;
  readonly compare: (a: K, b: K) => number;
  readonly order: Ordering<T, K>;
  readonly n: number;
  /** A heap of the best items so far, with the worst of them on top. */
  readonly kept: Ranked<T, K>[] = [];
  readonly worstFirst: (a: Ranked<T, K>, b: Ranked<T, K>) => number;
  /** The worst key times the order's sign, once the heap is full, if that key is a number. */
  bound = NaN;
  index = 0;

  constructor(n: number, order: Ordering<T, K>) {
    this.key = order.key;
    this.compare = order.compare;
    this.order = order;
    this.n = n;
    const bestFirst = byRank(order);
    this.worstFirst = (a, b) => bestFirst(b, a);
  }

  step(item: T): void {
    const { key, compare, kept, n } = this;
    const { sign } = this.order;
    const itemKey = key(item);
    if (typeof itemKey === 'number' && sign * itemKey >= this.bound) return;
    if (kept.length < n || compare(itemKey, kept[0].key) < 0) this.keep(item, itemKey);
  }

  keep(item: T, key: K): void {
    const { kept, order, n } = this;
    if (kept.length === 0) order.check(key);
    const entry = { item, key, index: this.index++ };
    if (kept.length < n) heapPush(kept, entry, this.worstFirst);
    else heapReplace(kept, entry, this.worstFirst);
    const worst = kept[0].key;
    const isBound = order.isNatural && kept.length === n && typeof worst === 'number';
    this.bound = isBound ? order.sign * worst : NaN;
  }

  result(): T[] {
    return this.kept.sort(byRank(this.order)).map(({ item }) => item);
  }
}

function firstN<S extends Source, K>(
  name: string,
  source: S,
  n: number,
  options: OrderOptions<Item<S>, K>,
  sign: 1 | -1,
): Value<S, Item<S>[]> {
  checkLimit(name, 'n', n);
  const input = open(name, source);
  const order = ordering(name, options, input, sign);
  return finish(n === 0 ? through(input, new TakeStep(0)) : input, new FirstNTerminal(n, order));
}

/**
 * The `n` least items, the least first, in O(log n) an item. Ties go to the earlier item.
 *
 * Memory: O(n).
 *
 * @throws TypeError if two keys have no order.
 *
 * @tasks bottom n, lowest values
 *
 * @example
 * ```ts
 * import { nSmallest } from 'iterloom';
 *
 * nSmallest([5, 1, 4, 2], 2); // => [1, 2]
 * ```
 */
export function nSmallest<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  n: number,
  options: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, Item<S>[]> {
  options = keyed<OrderOptions<Item<S>, K>>('nSmallest', options);
  return firstN('nSmallest', source, n, options, 1);
}

/**
 * The `n` greatest items, the greatest first, in O(log n) an item. Ties go to the earlier item.
 *
 * Memory: O(n).
 *
 * @throws TypeError if two keys have no order.
 *
 * @tasks top n, top 10, top k, highest values, leaderboard
 *
 * @example
 * ```ts
 * import { nLargest } from 'iterloom';
 *
 * nLargest(['fig', 'pear', 'yam'], 2, { key: (word) => word.length }); // => ['pear', 'fig']
 * ```
 */
export function nLargest<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  n: number,
  options: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, Item<S>[]> {
  options = keyed<OrderOptions<Item<S>, K>>('nLargest', options);
  return firstN('nLargest', source, n, options, -1);
}
