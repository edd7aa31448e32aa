import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, KeyOptions, Lazy, Source } from '../../engine/types.ts';
import { sameness } from '../../values/equal-to.ts';
import { Seen } from '../../values/seen.ts';

/** Tells whether a key is new, and remembers it. */
type Memory = Pick<Seen, 'add'>;

/** Remembers the latest key alone. @fusible */
class JustSeen implements Memory {
  private readonly isSame: (a: unknown, b: unknown) => boolean;
  private hasStarted = false;
  private previous: unknown = undefined;

  constructor(byValue: boolean) {
    this.isSame = sameness(byValue);
  }

  add(key: unknown): boolean {
    const { previous } = this;
    this.previous = key;
    if (this.hasStarted) return !this.isSame(previous, key);
    return (this.hasStarted = true);
  }
}

class SiftStep<T> implements Stepper<T> {
  constructor(
    private readonly key: (item: T) => unknown,
    private readonly memory: Memory,
    private readonly keepsNew: boolean,
  ) {}

  step(item: T): T | typeof SKIP {
    const { key } = this;
    const isNew = this.memory.add(key(item));
    return isNew === this.keepsNew ? item : SKIP;
  }
}

class ClassifyStep<T> implements Stepper<T, [T, boolean, boolean]> {
  constructor(
    private readonly key: (item: T) => unknown,
    private readonly latest: Memory,
    private readonly all: Memory,
  ) {}

  step(item: T): [T, boolean, boolean] {
    const { key } = this;
    const current = key(item);
    const isChange = this.latest.add(current);
    const isFirst = this.all.add(current);
    return [item, isChange, isFirst];
  }
}

function sift<S extends Source, K>(
  name: string,
  source: S,
  options: KeyOptions<Item<S>, K>,
  Kind: new (byValue: boolean) => Memory,
  keepsNew: boolean,
): Lazy<S, Item<S>> {
  const input = open(name, source);
  const { key, byValue } = keying(name, options, input);
  return lazy(through(input, new SiftStep(key, new Kind(byValue), keepsNew)));
}

/**
 * Yields each item that differs from the one before it.
 *
 * Memory: O(1).
 *
 * @tasks remove consecutive duplicates, skip unchanged values, collapse repeats
 *
 * @example
 * ```ts
 * import { uniqueJustseen } from 'iterloom';
 *
 * [...uniqueJustseen('aabba')]; // => ['a', 'b', 'a']
 * ```
 */
export function uniqueJustseen<S extends Source, K>(
  source: S,
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, Item<S>> {
  options = keyed<KeyOptions<Item<S>, K>>('uniqueJustseen', options);
  return sift('uniqueJustseen', source, options, JustSeen, true);
}

/**
 * Yields each item that equals the one before it.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { duplicatesJustseen } from 'iterloom';
 *
 * [...duplicatesJustseen('aaaba')]; // => ['a', 'a']
 * ```
 */
export function duplicatesJustseen<S extends Source, K>(
  source: S,
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, Item<S>> {
  options = keyed<KeyOptions<Item<S>, K>>('duplicatesJustseen', options);
  return sift('duplicatesJustseen', source, options, JustSeen, false);
}

/**
 * Yields each item that has occurred before: those that `unique` leaves out.
 *
 * Memory: one key for each distinct item.
 *
 * @tasks find duplicates, find repeated items, detect duplicates
 *
 * @example
 * ```ts
 * import { duplicatesEverseen } from 'iterloom';
 *
 * [...duplicatesEverseen('abcaba')]; // => ['a', 'b', 'a']
 * ```
 */
export function duplicatesEverseen<S extends Source, K>(
  source: S,
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, Item<S>> {
  options = keyed<KeyOptions<Item<S>, K>>('duplicatesEverseen', options);
  return sift('duplicatesEverseen', source, options, Seen, false);
}

/**
 * Yields each item with whether it differs from the one before it, and from all before it.
 *
 * Memory: one key for each distinct item.
 *
 * @example
 * ```ts
 * import { classifyUnique } from 'iterloom';
 *
 * [...classifyUnique('aba')]; // => [['a', true, true], ['b', true, true], ['a', true, false]]
 * ```
 */
export function classifyUnique<S extends Source, K>(
  source: S,
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, [item: Item<S>, isChange: boolean, isFirst: boolean]> {
  options = keyed<KeyOptions<Item<S>, K>>('classifyUnique', options);
  const input = open('classifyUnique', source);
  const { key, byValue } = keying('classifyUnique', options, input);
  return lazy(through(input, new ClassifyStep(key, new JustSeen(byValue), new Seen(byValue))));
}
