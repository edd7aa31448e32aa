import { lazy } from '../../engine/iterators.ts';
import { withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/** What `sizedIterator` adds to an iterator. */
export interface Sized {
  /** The number of items that was declared, however many have been read. */
  readonly length: number;
}

/**
 * Yields the items unchanged, and has a `length`, for code that wants to know it in advance. The
 * length is taken on trust; `strictlyN` checks one.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { sizedIterator } from 'iterloom';
 *
 * const rows = sizedIterator(new Set('ab').values(), 2);
 * rows.length; // => 2
 * [...rows]; // => ['a', 'b']
 * ```
 */
export function sizedIterator<S extends Source>(
  source: S,
  length: number,
): Sized & Lazy<S, Item<S>> {
  checkInteger('sizedIterator', 'length', length);
  return withMembers(lazy<S, Item<S>>(open('sizedIterator', source)), {
    get length() {
      return length;
    },
  });
}
