import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Predicate, Source } from '../../engine/types.ts';
import { DropWhileCursor } from './drop-while.ts';

function withoutTrailing<T>(source: Cursor<T>, test: (item: T) => unknown): Cursor<T> {
  let held: T[] = [];
  const runs = new GatherCursor(source, (item) => {
    if (held.length === 0 && !test(item)) return [item];
    if (held.push(item) === 1 || test(item)) return SKIP;
    const run = held;
    held = [];
    return run;
  });
  return new FlattenCursor(runs, 'strip', 'each run');
}

/**
 * Yields the items, less those at the start that pass `pred`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { lstrip } from 'iterloom';
 *
 * [...lstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2, 0]
 * ```
 */
export function lstrip<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
): Lazy<S, Item<S>> {
  const input = open('lstrip', source);
  return lazy(new DropWhileCursor(input, plainCallback('lstrip', 'pred', pred, input)));
}

/**
 * Yields the items, less those at the end that pass `pred`.
 *
 * Memory: the longest run of items that pass.
 *
 * @example
 * ```ts
 * import { rstrip } from 'iterloom';
 *
 * [...rstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [0, 1, 0, 2]
 * ```
 */
export function rstrip<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
): Lazy<S, Item<S>> {
  const input = open('rstrip', source);
  return lazy(withoutTrailing(input, plainCallback('rstrip', 'pred', pred, input)));
}

/**
 * Yields the items, less those at either end that pass `pred`.
 *
 * Memory: the longest run of items that pass, other than at the start.
 *
 * @example
 * ```ts
 * import { strip } from 'iterloom';
 *
 * [...strip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2]
 * ```
 */
export function strip<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
): Lazy<S, Item<S>> {
  const input = open('strip', source);
  const test = plainCallback('strip', 'pred', pred, input);
  return lazy(withoutTrailing(new DropWhileCursor(input, test), test));
}
