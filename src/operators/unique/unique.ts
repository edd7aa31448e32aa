import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying, type Keying } from '../../engine/options/keying.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, KeyOptions, Lazy, Source } from '../../engine/types.ts';
import { Seen } from '../../values/seen.ts';

class UniqueStep<T> implements Stepper<T> {
  readonly key: (item: T) => unknown;
  readonly seen: Seen;

  constructor({ key, byValue }: Keying<T, unknown>) {
    this.key = key;
    this.seen = new Seen(byValue);
  }

  step(item: T): T | typeof SKIP {
    const { key } = this;
    const isNew = this.seen.add(key(item));
    if (isNew) return item;
    return SKIP;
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
  return lazy(through(input, new UniqueStep(keying('unique', options, input))));
}
