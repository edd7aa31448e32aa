import { Ring } from '../../engine/buffers/ring.ts';
import { closeAll } from '../../engine/closing.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { DONE, isSignal, type Pulled } from '../../engine/signals.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { LazyIterator, SyncSource } from '../../engine/types.ts';
import { checkChoice, checkFunction, checkOptions } from '../../errors/checks.ts';

/** Options of `walk`. */
export interface WalkOptions {
  /** `'depth'` (the default) yields a node, then all below it; `'breadth'` goes level by level. */
  order?: 'depth' | 'breadth' | undefined;
  /** Yield the root too. Default false. */
  includeRoot?: boolean | undefined;
  /** Yield only the nodes that have no children. Default false. */
  leavesOnly?: boolean | undefined;
}

type Children<T> = (node: T) => SyncSource<T> | null | undefined;

/** A node's children, the first of which has been read to learn that there are any. */
interface Family<T> {
  first: T[];
  rest: Cursor<T>;
}

class WalkCursor<T> extends Cursor<T> {
  private readonly children: Children<T>;
  private readonly options: WalkOptions;
  /** Read from the front. Depth-first adds at the front, and breadth-first at the back. */
  private readonly families = new Ring<Family<T>>();
  private readonly seen = new Set<T>();
  /** The node last yielded. Its children are asked for only if the walk goes on. */
  private unopened: T[] = [];
  private skipsNext: boolean;

  constructor(root: T, children: Children<T>, options: WalkOptions) {
    super(false);
    this.children = children;
    this.options = options;
    this.skipsNext = !options.includeRoot;
    this.families.push({ first: [], rest: new ArrayCursor([root]) });
  }

  pull(): Pulled<T> {
    if (this.unopened.length > 0) this.enter(this.unopened.pop() as T);
    while (this.families.length > 0) {
      const { first, rest } = this.families.get(0);
      const node = first.length > 0 ? (first.pop() as T) : rest.pull();
      if (isSignal(node)) {
        this.families.shift();
      } else if (!this.seen.has(node)) {
        if (Object(node) === node) this.seen.add(node);
        const isSkipped = this.skipsNext;
        this.skipsNext = false;
        if (!isSkipped && !this.options.leavesOnly) return (this.unopened[0] = node);
        if (!this.enter(node) && !isSkipped) return node;
      }
    }
    return DONE;
  }

  /** Queues a node's children, and tells whether it has any. */
  private enter(node: T): boolean {
    const { children } = this;
    const rest = openInner<T>('walk', 'the result of children', children(node) ?? [], this);
    const first = rest.pull();
    if (isSignal(first)) return false;
    this.seen.add(node);
    if (this.options.order === 'breadth') {
      // Read at once, so that a wide level does not hold an iterator open for each of its nodes.
      const others: T[] = [];
      readInto(others, rest);
      this.families.push({ first: [first], rest: new ArrayCursor(others) });
    } else this.families.unshift({ first: [first], rest });
    return true;
  }

  protected override release(): Closing {
    return closeAll(this.families.toArray().map(({ rest }) => rest));
  }
}

/**
 * Yields the nodes below `root`, at any depth. `children` gives a node's children, or nothing for
 * a leaf. A node met again is passed over, so cycles are safe; only a primitive without children,
 * such as a number that occurs twice in nested arrays, is yielded each time.
 *
 * Memory: the nodes met so far.
 *
 * @example
 * ```ts
 * import { walk } from 'iterloom';
 *
 * const links: Record<string, string[]> = { a: ['b', 'c'], b: ['d', 'a'] };
 * [...walk('a', (page) => links[page])]; // => ['b', 'd', 'c']
 * [...walk('a', (page) => links[page], { order: 'breadth', includeRoot: true })]; // => ['a', 'b', 'c', 'd']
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
  return lazy<T[], T>(new WalkCursor(root, children, options));
}
