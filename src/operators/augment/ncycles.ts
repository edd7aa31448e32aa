import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import { TakeCursor } from '../../engine/shapes/take-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';

export function cycles<S extends Source, Out>(
  name: string,
  source: S,
  n: number,
  make: (item: Item<S>, round: number) => Out,
): Lazy<S, Out> {
  checkLimit(name, 'n', n);
  const input = open(name, source);
  const items: Item<S>[] = [];
  return lazy(
    new GatherCursor(
      n > 0 ? input : new TakeCursor(input, 0),
      (item) => {
        if (n > 1) items.push(item);
        return make(item, 0);
      },
      function* () {
        for (let round = 1; round < n && items.length > 0; round++) {
          for (const item of items) yield make(item, round);
        }
      },
    ),
  );
}

/**
 * Yields all the items `n` times over. The source is read once.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { ncycles } from 'iterloom';
 *
 * [...ncycles('ab', 2)]; // => ['a', 'b', 'a', 'b']
 * ```
 */
export function ncycles<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  return cycles('ncycles', source, n, identity);
}
