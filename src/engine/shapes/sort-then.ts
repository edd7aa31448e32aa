import type { Cursor } from '../cursor.ts';
import { type Ranked, ranking, type SortOptions } from '../options/ranking.ts';
import type { Source, Value } from '../types.ts';
import { visit } from './terminal.ts';

export function sortThen<S extends Source, T, K, R>(
  name: string,
  source: Cursor<T>,
  options: SortOptions<T, K>,
  then: (sorted: T[]) => R,
): Value<S, R> {
  const { rank, compare } = ranking(name, options, source);
  const all: Ranked<T, K>[] = [];
  return visit(
    source,
    (item) => void all.push(rank(item, all.length)),
    () => then(all.sort(compare).map(({ item }) => item)),
  );
}
