import { open } from '../../engine/open.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';

/**
 * Makes any source async, so that the stages after it await their callbacks. Items pass unchanged,
 * promises too: `map((promise) => promise)` after it awaits them.
 *
 * Memory: O(1).
 *
 * @tasks await in map, async callbacks, run promises in sequence
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 *
 * await seq([1, 2])
 *   .toAsync()
 *   .map(async (n) => n * 2)
 *   .toArray(); // => [2, 4]
 * ```
 */
export function toAsync<S extends Source>(source: S): AsyncLazyIterator<Item<S>> {
  return asyncLazy(open('toAsync', source));
}
