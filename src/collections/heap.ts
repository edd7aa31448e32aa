import { compareValues, type Comparator, ordering } from '../core/ordering.ts';
import type { OrderOptions } from '../core/types.ts';
import { heapPop, heapPush, heapReplace } from './binary-heap.ts';
import { checkIterable } from './check-iterable.ts';
import { Sequence } from './sequence.ts';

/** The options of a `Heap`. */
export interface HeapOptions<T, K> extends OrderOptions<T, K> {
  /** Give the greatest item first. */
  reverse?: boolean;
}

/** An item with its key, computed once, and its turn among equals. */
interface Ranked<T, K> {
  item: T;
  key: K;
  turn: number;
}

const ascending = (a: unknown, b: unknown): number => compareValues('Heap', a, b);
const descending = (a: unknown, b: unknown): number => compareValues('Heap', b, a);

/**
 * A priority queue that gives its least item first, in O(log n). With `key` or `compare`, items that
 * tie leave in the order they came. Iterating gives the items in order, and leaves them in the heap.
 *
 * @throws {TypeError} If two items have no order. The heap then stays as it was.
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
  /** Items in their natural order are stored bare, and any others as `Ranked`. */
  private nodes: unknown[] = [];
  private turns = 0;
  private readonly key: ((item: T) => K) | undefined;
  private readonly check: (key: K) => void;
  private readonly compare: Comparator<unknown>;

  constructor(items?: Iterable<T> | null, options: HeapOptions<T, K> = {}) {
    super();
    const { key, compare, check } = ordering('Heap', options, { isAsync: false });
    checkIterable('Heap', 'items', (items ??= []));
    const sign = options.reverse ? -1 : 1;
    const byRank: Comparator<Ranked<T, K>> = (a, b) =>
      sign * compare(a.key, b.key) || a.turn - b.turn;
    const natural = options.reverse ? descending : ascending;
    this.key = (options.key ?? options.compare) && key;
    this.check = check;
    this.compare = this.key ? (byRank as Comparator<unknown>) : natural;
    for (const item of items) this.push(item);
  }

  get length(): number {
    return this.nodes.length;
  }

  /** Adds items, and returns the new length. */
  push(...items: T[]): number {
    for (let i = 0; i < items.length; i++)
      heapPush(this.nodes, this.nodeOf(items[i]), this.compare);
    return this.nodes.length;
  }

  /** The first item, if there is one. */
  peek(): T | undefined {
    return this.nodes.length > 0 ? this.itemOf(this.nodes[0]) : undefined;
  }

  /** Removes and returns the first item, if there is one. */
  pop(): T | undefined {
    return this.nodes.length > 0 ? this.itemOf(heapPop(this.nodes, this.compare)) : undefined;
  }

  /** `push` and then `pop`, in one faster step. */
  pushPop(item: T): T {
    const { nodes, compare } = this;
    const node = this.nodeOf(item);
    if (nodes.length === 0 || compare(node, nodes[0]) < 0) return item;
    return this.itemOf(heapReplace(nodes, node, compare));
  }

  /** `pop` and then `push`, in one faster step. */
  replace(item: T): T | undefined {
    const { nodes, compare } = this;
    if (nodes.length === 0) return void this.push(item);
    return this.itemOf(heapReplace(nodes, this.nodeOf(item), compare));
  }

  /** Removes every item. */
  clear(): void {
    this.nodes = [];
  }

  /** A new heap with the same order and items. */
  clone(): this {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as this;
    return Object.assign(copy, this, { nodes: this.nodes.slice() });
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (const rest = this.clone(); rest.length > 0;) yield rest.pop() as T;
  }

  private nodeOf(item: T): unknown {
    const { key: keyOf } = this;
    const key = keyOf ? keyOf(item) : (item as unknown as K);
    // Later keys are checked by being compared.
    if (this.nodes.length < 2) this.check(key);
    return keyOf ? { item, key, turn: this.turns++ } : item;
  }

  private itemOf(node: unknown): T {
    return this.key ? (node as Ranked<T, K>).item : (node as T);
  }
}
