import { open } from '../../engine/open.ts';
import { ordering } from '../../engine/options/ordering.ts';
import type { Ranked } from '../../engine/options/ranking.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { DefaultOptions, Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { orDefault } from './or-default.ts';

/** Finds the first least and the first greatest item in one pass. */
export function extremes<S extends Source, K, R, D>(
  name: string,
  source: S,
  options: OrderOptions<Item<S>, K> & DefaultOptions<D>,
  pick: (least: Ranked<Item<S>, K>, greatest: Ranked<Item<S>, K>) => R,
): Value<S, R | D> {
  const input = open(name, source);
  const { key: keyOf, compare, check } = ordering(name, options, input);
  let least: Ranked<Item<S>, K> | undefined;
  let greatest: Ranked<Item<S>, K>;
  let index = 0;
  return visit(
    input,
    (item) => {
      const key = keyOf(item);
      if (!least) {
        check(key);
        least = greatest = { item, key, index };
      } else if (compare(key, least.key) < 0) least = { item, key, index };
      else if (compare(key, greatest.key) > 0) greatest = { item, key, index };
      index++;
    },
    () => (least ? pick(least, greatest) : orDefault(name, options)),
  );
}
