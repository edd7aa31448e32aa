import { ValueMap } from '../../collections/value-map.ts';
import { Ring } from '../../engine/buffers/ring.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { FilterCursor } from '../../engine/shapes/filter-cursor.ts';
import type { Item, KeyOptions, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/** How often a key occurs in the window. */
interface Tally<K> {
  key: K;
  count: number;
}

/**
 * Yields each item that occurs only once among the latest `n`, itself included. So with an `n` of
 * 1 it yields them all.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { uniqueInWindow } from 'iterloom';
 *
 * [...uniqueInWindow([0, 1, 0, 2, 3, 0], 3)]; // => [0, 1, 2, 3, 0]
 * ```
 */
export function uniqueInWindow<S extends Source, K>(
  source: S,
  n: number,
  options: KeyOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  checkInteger('uniqueInWindow', 'n', n, 1);
  const input = open('uniqueInWindow', source);
  const { key, byValue } = keying('uniqueInWindow', options, input);
  const tallies: Map<K, Tally<K>> = byValue ? new ValueMap() : new Map<K, Tally<K>>();
  const window = new Ring<Tally<K>>();
  return lazy(
    new FilterCursor(input, (item) => {
      if (window.length === n) {
        const oldest = window.shift();
        if (--oldest.count === 0) tallies.delete(oldest.key);
      }
      const current = key(item);
      let tally = tallies.get(current);
      if (!tally) tallies.set(current, (tally = { key: current, count: 0 }));
      window.push(tally);
      return tally.count++ === 0;
    }),
  );
}
