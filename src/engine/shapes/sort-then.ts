import { identity } from '../../values/ordering.ts';
import { sortByKeys } from '../../values/sort-by-keys.ts';
import { checkRoom } from '../check-room.ts';
import type { Cursor } from '../cursor.ts';
import type { Ordering } from '../options/ordering.ts';
import { ranking, type SortOptions } from '../options/ranking.ts';
import type { Terminal } from '../steps/stepper.ts';
import { finish } from '../steps/terminal.ts';
import type { Source, Value } from '../types.ts';
import { copyOf } from './copy-of.ts';

/** Reads all the items and their keys, and gives `use` the items in order. */
export class SortTerminal<T, K, R> implements Terminal<T, R> {
  readonly key: (item: T) => K;
  readonly order: Ordering<T, K>;
  readonly items: T[] = [];
  /** The same array as `items`, if those are their own keys. */
  readonly keys: K[];
  private readonly use: (sorted: T[]) => R;

  constructor(order: Ordering<T, K>, use: (sorted: T[]) => R) {
    this.key = order.key;
    this.order = order;
    this.keys = order.key === identity ? (this.items as unknown as K[]) : [];
    this.use = use;
  }

  step(item: T): void {
    const { key, items, keys } = this;
    if ((keys as unknown) !== items) keys.push(key(item));
    if (items.push(item) === 1) this.order.check(keys[0]);
  }

  result(): R {
    return this.use(sortByKeys(this.items, this.keys, this.order));
  }
}

export function sortThen<S extends Source, T, K, R>(
  name: string,
  source: Cursor<T>,
  options: SortOptions<T, K>,
  then: (sorted: T[]) => R,
): Value<S, R> {
  const order = ranking(name, options, checkRoom(name, source));
  const items = order.key === identity ? copyOf(source) : undefined;
  if (!items) return finish(source, new SortTerminal(order, then));
  const keys = items as unknown as K[];
  if (keys.length > 0) order.check(keys[0]);
  return then(sortByKeys(items, keys, order)) as Value<S, R>;
}
