import { ValueSet } from '../../collections/value-set.ts';
import { Ring } from '../../engine/buffers/ring.ts';
import { closeInOrder } from '../../engine/closing.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { LazyIterator, SyncSource } from '../../engine/types.ts';
import { checkChoice, checkFunction, checkOptions } from '../../errors/checks.ts';
import { mayCrowd } from '../../values/crowding.ts';

/** Options of `walk`. */
export interface WalkOptions {
  /** `'depth'` (the default) yields a node, then all below it; `'breadth'` goes level by level. */
  order?: 'depth' | 'breadth' | undefined;
  /** Yield the root too. Default false. */
  includeRoot?: boolean | undefined;
  /** Yield only the nodes that have no children. Default false. */
  leavesOnly?: boolean | undefined;
  /**
   * When a node counts as met before: if it is the same object or primitive (`'identity'`, the
   * default), if it has the same content (`'value'`), or never (`'none'`, for data without cycles).
   */
  equality?: 'value' | 'identity' | 'none' | undefined;
}

type Children<T> = (node: T) => SyncSource<T> | null | undefined;

/** A node's children, the first of which has been read to learn that there are any. */
interface Family<T> {
  first: T[];
  rest: Cursor<T>;
}

/** Children are sync, so their `WAIT` is only a pause and needs no waiting. */
function nextOf<T>(children: Cursor<T>): Pulled<T> {
  let child = children.pull();
  while (child === WAIT) child = children.pull();
  return child;
}

class WalkCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = false;
  private readonly children: Children<T>;
  private readonly options: WalkOptions;
  /** Read from the front. Depth-first adds at the front, and breadth-first at the back. */
  private readonly families = new Ring<Family<T>>();
  private readonly byContent = new ValueSet<T>();
  private readonly byIdentity = new Set<T>();
  /** The node last yielded. Its children are asked for only if the walk goes on. */
  private unopened: T[] = [];
  private skipsNext: boolean;

  constructor(root: T, children: Children<T>, options: WalkOptions) {
    super();
    this.children = children;
    this.options = options;
    this.skipsNext = !options.includeRoot;
    this.families.push({ first: [], rest: new ArrayCursor([root]) });
  }

  pull(): Pulled<T> {
    if (this.unopened.length > 0) this.enter(this.unopened.pop() as T);
    while (this.families.length > 0) {
      const { first, rest } = this.families.get(0);
      const node = first.length > 0 ? (first.pop() as T) : nextOf(rest);
      if (isSignal(node)) {
        this.families.shift();
      } else if (!this.seenLike(node)?.has(node)) {
        if (Object(node) === node) this.seenLike(node)?.add(node);
        const isSkipped = this.skipsNext;
        this.skipsNext = false;
        if (!isSkipped && !this.options.leavesOnly) return (this.unopened[0] = node);
        if (!this.enter(node) && !isSkipped) return node;
      }
    }
    return DONE;
  }

  /** The set in which this node is remembered, if it is. */
  private seenLike(node: T): Set<T> | undefined {
    const { equality } = this.options;
    if (equality === 'none') return undefined;
    return equality === 'value' || mayCrowd(node) ? this.byContent : this.byIdentity;
  }

  /** Queues a node's children, and tells whether it has any. */
  private enter(node: T): boolean {
    const { children } = this;
    const rest = openInner<T>('walk', 'the result of children', children(node) ?? [], this);
    const first = nextOf(rest);
    if (isSignal(first)) return false;
    this.seenLike(node)?.add(node);
    if (this.options.order === 'breadth') {
      // Read at once, so that a wide level does not hold an iterator open for each of its nodes.
      const others: T[] = [];
      while (readInto(others, rest) === WAIT);
      this.families.push({ first: [first], rest: new ArrayCursor(others) });
    } else this.families.unshift({ first: [first], rest });
    return true;
  }

  protected override release(): Closing {
    return closeInOrder(this.families.toArray().map(({ rest }) => rest));
  }
}

/**
 * Yields the nodes below `root`, at any depth. `children` gives a node's children, or nothing for
 * a leaf. A node met again is passed over, so cycles are safe; only a primitive without children,
 * such as a number that occurs twice in nested arrays, is yielded each time.
 *
 * Memory: the nodes met so far. With `equality: 'none'`, only the current path, or level.
 *
 * @tasks breadth first search, depth first search, traverse a tree, graph traversal, BFS, DFS
 *
 * @example
 * ```ts
 * import { walk } from 'iterloom';
 *
 * const links: Record<string, string[]> = { a: ['b', 'c'], b: ['d', 'a'] };
 * [...walk('a', (page) => links[page])]; // => ['b', 'd', 'c']
 * [...walk('a', (page) => links[page], { order: 'breadth', includeRoot: true })]; // => ['a', 'b', 'c', 'd']
 *
 * const sides = ([x, y]: number[]) => [[1 - x, y], [x, 1 - y]];
 * [...walk([0, 0], sides, { equality: 'value' })]; // => [[1, 0], [1, 1], [0, 1]]
 * ```
 */
export function walk<T>(
  root: T,
  children: (node: T) => SyncSource<T> | null | undefined,
  options: WalkOptions = {},
): LazyIterator<T> {
  checkFunction('walk', 'children', children);
  checkOptions('walk', options);
  checkChoice('walk', 'order', options.order ?? 'depth', ['depth', 'breadth']);
  checkChoice('walk', 'equality', options.equality ?? 'identity', ['value', 'identity', 'none']);
  return lazy<T[], T>(new WalkCursor(root, children, options));
}
