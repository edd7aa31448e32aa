import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying, type Keying } from '../../engine/options/keying.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, KeyOptions, Lazy, Source } from '../../engine/types.ts';
import { Seen } from '../../values/seen.ts';

class UniqueCursor<T> extends Stage<T> {
  readonly key: (item: T) => unknown;
  readonly seen: Seen;

  constructor(source: Cursor<T>, { key, byValue }: Keying<T, unknown>) {
    super(source);
    this.key = key;
    this.seen = new Seen(byValue);
  }

  pull(): Pulled<T> {
    const { key } = this;
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const isNew = this.seen.add(key(item));
      if (isNew) return item;
    }
  }
}

/**
 * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
 *
 * Memory: one key for each distinct item.
 *
 * @tasks remove duplicates, dedupe, deduplicate, duplicates, distinct values, distinct by field,
 * unique objects, filter out repeated items
 *
 * @example
 * ```ts
 * import { unique } from 'iterloom';
 *
 * [...unique([[1, 2], [3], [1, 2]])]; // => [[1, 2], [3]]
 * [...unique(['a', 'A', 'b'], { key: (s) => s.toLowerCase() })]; // => ['a', 'b']
 * ```
 */
export function unique<S extends Source, K>(
  source: S,
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, Item<S>> {
  options = keyed<KeyOptions<Item<S>, K>>('unique', options);
  const input = open('unique', source);
  return lazy(new UniqueCursor(input, keying('unique', options, input)));
}
