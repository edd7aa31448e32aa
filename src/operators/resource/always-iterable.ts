import { lazy } from '../../engine/iterators.ts';
import { tryOpen } from '../../engine/open.ts';
import { isScalar, type Spread, type SpreadMode } from '../../engine/options/scalars.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Predicate } from '../../engine/types.ts';
import { checkFunction, checkOptions } from '../../errors/checks.ts';

/** Options of `alwaysIterable`. */
export interface AlwaysIterableOptions<V, R = never> {
  /** Whether a source counts as one item. It replaces the default: strings and byte arrays. */
  isLeaf?: Predicate<NonNullable<V>, R> | undefined;
}

/**
 * An iterator for an argument that may be nothing, one value or many: no items for `null` and
 * `undefined`, the items of a source, and any other value, string or byte array as one item.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { alwaysIterable } from 'iterloom';
 *
 * [...alwaysIterable('a.txt')]; // => ['a.txt']
 * [...alwaysIterable(['a.txt', 'b.txt'])]; // => ['a.txt', 'b.txt']
 * [...alwaysIterable(undefined)]; // => []
 * [...alwaysIterable([1, 2], { isLeaf: Array.isArray })]; // => [[1, 2]]
 * ```
 */
export function alwaysIterable<V>(value: V): Lazy<SpreadMode<[V]>, Spread<NonNullable<V>>>;
export function alwaysIterable<V, R = never>(
  value: V,
  options: AlwaysIterableOptions<V, R>,
): Lazy<SpreadMode<[V]>, NonNullable<V> | Item<V>>;
export function alwaysIterable(
  value: unknown,
  options: AlwaysIterableOptions<unknown, unknown> = {},
): unknown {
  checkOptions('alwaysIterable', options);
  const { isLeaf = isScalar } = options;
  checkFunction('alwaysIterable', 'isLeaf', isLeaf);
  if (value === null || value === undefined) return lazy(new ArrayCursor([]));
  return lazy((isLeaf(value) ? undefined : tryOpen(value)) ?? new ArrayCursor([value]));
}
