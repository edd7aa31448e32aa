import { immediate } from '../../engine/callbacks.ts';
import { closeInOrder } from '../../engine/closing.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { isScalar } from '../../engine/options/scalars.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Predicate, Source } from '../../engine/types.ts';
import { checkLimit, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { isMap } from '../../values/built-ins.ts';

/** Options of `collapse`. */
export interface CollapseOptions<R = never> {
  /** How many levels of nesting to remove. By default, all. */
  levels?: number | undefined;
  /** Whether to yield a nested source whole. It is not asked about what is a leaf anyway. */
  isLeaf?: Predicate<unknown, R> | undefined;
}

/** The leaves within `T` and, if `Partly`, the sources around them. `Depth` ends recursive types. */
export type Collapsed<T, Partly extends boolean = false, Depth extends 0[] = []> = T extends
  string | Uint8Array | Map<unknown, unknown> | ReadonlyMap<unknown, unknown>
  ? T
  : T extends Source
    ? | (Partly extends true ? T : never)
      | (Depth['length'] extends 12 ? never : Collapsed<Item<T>, Partly, [...Depth, 0]>)
    : T;

const SHALLOW = 16;

export class CollapseCursor<T> extends Cursor<T> {
  readonly isAsync: boolean;
  /** A cursor for each level being read, and the value that each reads. */
  private readonly stack: Cursor<unknown>[];
  private readonly path: unknown[];
  /** The part of the path that is too deep to search. */
  private readonly deepPath = new Set<unknown>();
  private readonly name: string;
  private readonly levels: number;
  private readonly isLeaf: Predicate<unknown, unknown> | undefined;

  constructor(name: string, root: Source, { levels = Infinity, isLeaf }: CollapseOptions<unknown>) {
    const source = open(name, root);
    super();
    this.isAsync = source.isAsync;
    this.stack = [source];
    this.path = [root];
    this.name = name;
    this.levels = levels;
    this.isLeaf = immediate(name, 'isLeaf', isLeaf, source);
  }

  pull(): Pulled<T> {
    const { stack, path } = this;
    while (stack.length > 0) {
      const item = stack[stack.length - 1].pull();
      if (
        typeof item === 'object' &&
        stack.length <= this.levels &&
        !isScalar(item) &&
        !isMap(item)
      ) {
        if (!this.enter(item)) return item as T;
      } else if (item !== DONE) return item as Pulled<T>;
      else {
        stack.pop();
        const left = path.pop();
        if (path.length >= SHALLOW) this.deepPath.delete(left);
      }
    }
    return DONE;
  }

  private enter(nested: unknown): boolean {
    const { isLeaf, name } = this;
    if (isLeaf?.(nested)) return false;
    if (this.isOnPath(nested)) throw new TypeError(`${name}: a source contains itself`);
    this.stack.push(openInner(name, 'each item', nested, this));
    if (this.path.push(nested) > SHALLOW) this.deepPath.add(nested);
    return true;
  }

  private isOnPath(nested: unknown): boolean {
    const { path } = this;
    for (let i = Math.min(path.length, SHALLOW) - 1; i >= 0; i--)
      if (path[i] === nested) return true;
    return path.length > SHALLOW && this.deepPath.has(nested);
  }

  protected override release(): Closing {
    return closeInOrder(this.stack.splice(0).reverse());
  }
}

/**
 * Yields the leaves of nested sources, at any depth. Strings, byte arrays and Maps inside `source`
 * are leaves, as is whatever is no source.
 *
 * Memory: O(depth).
 *
 * @throws TypeError if a source contains itself, or a sync `source` contains an async one.
 *
 * @tasks flatten nested arrays, flatten deeply, flatten recursively
 *
 * @example
 * ```ts
 * import { collapse } from 'iterloom';
 *
 * [...collapse([1, [2, new Set(['three', [4]])]])]; // => [1, 2, 'three', 4]
 * [...collapse([1, [2, [3]]], { levels: 1 })]; // => [1, 2, [3]]
 * ```
 */
export function collapse<S extends Source>(source: S): Lazy<S, Collapsed<Item<S>>>;
export function collapse<S extends Source, R = never>(
  source: S,
  options?: CollapseOptions<R>,
): Lazy<S, Collapsed<Item<S>, true>>;
export function collapse(source: Source, options: CollapseOptions<unknown> = {}): Source {
  checkOptions('collapse', options);
  const { levels = Infinity, isLeaf } = options;
  checkLimit('collapse', 'levels', levels);
  checkOptionalFunction('collapse', 'isLeaf', isLeaf);
  return lazy(new CollapseCursor('collapse', source, options));
}
