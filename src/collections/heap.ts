import { displaceAt, insertAt, placeOfNew } from '../engine/buffers/binary-heap.ts';
import { keyed } from '../engine/options/bare-key.ts';
import { ranking } from '../engine/options/ranking.ts';
import type { OrderOptions } from '../engine/types.ts';
import type { Selector } from '../engine/types.ts';
import { checkIterable } from '../errors/check-iterable.ts';
import { type Comparator, compareValues } from '../values/ordering.ts';
import { defineHidden } from './hidden-fields.ts';
import { Sequence } from './sequence.ts';

/** The options of a `Heap`. */
export interface HeapOptions<T, K> extends OrderOptions<T, K> {
  /** Give the greatest item first. */
  reverse?: boolean | undefined;
}

function ascending(a: unknown, b: unknown): number {
  // A difference needs no branch, and in a heap a branch on the order cannot be predicted.
  const gap = typeof a === 'number' && typeof b === 'number' ? a - b : NaN;
  return Number.isNaN(gap) ? compareValues('Heap', a, b) : gap;
}

const descending = (a: unknown, b: unknown): number => ascending(b, a);

/**
 * A priority queue that gives its least item first, in O(log n). With `key` or `compare`, items that
 * tie leave in the order they came. Iterating gives the items in order, and leaves them in the heap.
 *
 * Memory: its items, and their keys if there is a `key`. Iterating makes a shallow copy of the
 * heap.
 *
 * @throws {TypeError} If two items have no order. The heap then stays as it was.
 * @tasks priority queue, min heap
 *
 * @example
 * ```ts
 * import { Heap } from 'iterloom/collections';
 *
 * const words = new Heap(['three', 'one', 'two'], { key: (word) => word.length });
 * words.pop(); // => 'one'
 * [...words]; // => ['two', 'three']
 * ```
 */
export class Heap<T, K = T> extends Sequence<T> {
  // Arrays side by side, since an object for each item would cost a cache miss a comparison.
  declare private keys: K[];
  /** Absent if the items are their own keys. */
  declare private items: T[] | undefined;
  /** When each item came, to break ties. Absent if items that tie are equal anyway. */
  declare private turns: number[] | undefined;
  declare private nextTurn: number;
  declare private readonly heapOptions: HeapOptions<T, K>;
  declare private readonly keyOfItem: (item: T) => K;
  declare private readonly checkKey: (key: K) => void;
  declare private readonly compareKeys: Comparator<K>;

  constructor(items?: Iterable<T> | null, options: HeapOptions<T, K> | Selector<T, K> = {}) {
    super();
    options = keyed<HeapOptions<T, K>>('Heap', options);
    const { key, compare, check } = ranking('Heap', options, { isAsync: false });
    checkIterable('Heap', 'items', (items ??= []));
    const { nullish, reverse } = options;
    const natural = reverse ? descending : ascending;
    defineHidden(this, {
      keys: [],
      items: options.key && [],
      turns: (options.key ?? options.compare ?? nullish) && [],
      nextTurn: 0,
      heapOptions: { key: options.key, compare: options.compare, reverse, nullish },
      keyOfItem: key,
      checkKey: check,
      compareKeys: (options.compare ?? nullish) ? compare : natural,
    });
    for (const item of items) this.siftIn(item);
  }

  get length(): number {
    return this.keys.length;
  }

  /** Adds items, and returns the new length. */
  push(...items: T[]): number {
    for (let i = 0; i < items.length; i++) this.siftIn(items[i]);
    return this.keys.length;
  }

  /** The first item, if there is one. */
  peek(): T | undefined {
    return (this.items ?? this.keys)[0] as T | undefined;
  }

  /** Removes and returns the first item, if there is one. */
  pop(): T | undefined {
    const { keys, items, turns } = this;
    const last = keys.length - 1;
    if (last < 0) return undefined;
    const first = this.replaceFirst(keys[last], items?.[last], turns ? turns[last] : 0, last);
    keys.pop();
    items?.pop();
    turns?.pop();
    return first;
  }

  /** `push` and then `pop`, in one faster step. */
  pushPop(item: T): T {
    const key = this.checkedKeyOf(item);
    const compare = this.compareKeys;
    if (this.length === 0 || compare(key, this.keys[0]) < 0) return item;
    return this.replaceFirst(key, item, this.nextTurn++, this.length);
  }

  /** `pop` and then `push`, in one faster step. */
  replace(item: T): T | undefined {
    if (this.length === 0) return void this.push(item);
    return this.replaceFirst(this.checkedKeyOf(item), item, this.nextTurn++, this.length);
  }

  /** Removes every item. */
  clear(): void {
    this.keys = [];
    this.items &&= [];
    this.turns &&= [];
  }

  /** A new heap with the same order and items. */
  clone(): Heap<T, K> {
    const copy = new Heap(null, this.heapOptions);
    copy.keys = this.keys.slice();
    copy.items = this.items?.slice();
    copy.turns = this.turns?.slice();
    copy.nextTurn = this.nextTurn;
    return copy;
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (const rest = this.clone(); rest.length > 0;) yield rest.pop() as T;
  }

  /** @internal */
  replaceCopiedItems(copy: (item: T) => T): void {
    if (this.items) this.items = this.items.map(copy);
    this.keys = this.keys.map(copy as unknown as (key: K) => K);
  }

  private checkedKeyOf(item: T): K {
    const keyOf = this.keyOfItem;
    const key = this.items ? keyOf(item) : (item as unknown as K);
    // Later keys are checked by being compared.
    if (this.keys.length < 2) this.checkKey(key);
    return key;
  }

  private siftIn(item: T): void {
    const { keys, items, turns } = this;
    const key = this.checkedKeyOf(item);
    const place = placeOfNew(keys, key, this.compareKeys);
    insertAt(keys, place, key);
    if (items) insertAt(items, place, item);
    if (turns) insertAt(turns, place, this.nextTurn++);
  }

  /** Most items belong near the leaves, so going all the way down first saves comparisons. */
  private replaceFirst(key: K, item: T | undefined, turn: number, size: number): T {
    const { keys, items, turns } = this;
    const compare = this.compareKeys;
    let place = 0;
    for (let left = 1; left < size; left = 2 * place + 1) {
      const order = left + 1 < size ? compare(keys[left + 1], keys[left]) : 1;
      // Numbers gain from having no branch here; objects, from being fetched on its guess.
      if (!turns) place = left + +(order < 0);
      else if (order < 0 || (order === 0 && turns[left + 1] < turns[left])) place = left + 1;
      else place = left;
    }
    while (place > 0 && (compare(key, keys[place]) || (turns ? turn - turns[place] : 0)) < 0) {
      place = (place - 1) >> 1;
    }
    if (turns) displaceAt(turns, place, turn);
    const firstKey = displaceAt(keys, place, key);
    return (items ? displaceAt(items, place, item) : firstKey) as T;
  }
}
