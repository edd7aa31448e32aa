import { ValueMap } from '../../collections/value-map.ts';
import { openAll } from '../../engine/open-many.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import { absorb } from '../../engine/steps/gather.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Combined, Item, Source, Value } from '../../engine/types.ts';

/**
 * For each source, an array of its items that no other source has, compared by value. Repeats
 * within one source are kept.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { uniqueToEach } from 'iterloom';
 *
 * uniqueToEach('mississippi', 'missouri'); // => [['p', 'p'], ['o', 'u', 'r']]
 * ```
 */
export function uniqueToEach<S extends Source[]>(
  ...sources: S
): Value<Combined<S>, Item<S[number]>[][]> {
  const SHARED = -1;
  const owners = new ValueMap<unknown, number>();
  const pools = sources.map((): Item<S[number]>[] => []);
  const readers = openAll<Item<S[number]>>('uniqueToEach', sources).map((source, index) =>
    absorb(source, (item) => {
      const isOwn = (owners.get(item) ?? index) === index;
      owners.set(item, isOwn ? index : SHARED);
      if (isOwn) pools[index].push(item);
    }),
  );
  return visit(
    new ChainCursor(readers),
    () => false,
    () => pools.map((pool) => pool.filter((item) => owners.get(item) !== SHARED)),
  );
}
