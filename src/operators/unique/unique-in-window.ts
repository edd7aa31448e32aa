import { ValueMap } from '../../collections/value-map.ts';
import { Ring } from '../../engine/buffers/ring.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, KeyOptions, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import { mayCrowd } from '../../values/crowding.ts';
import { isObject } from '../../values/value-kinds.ts';

/** How often a key occurs in the window. */
interface Tally<K> {
  key: K;
  count: number;
  tallies: Map<K, Tally<K>>;
}

class UniqueInWindowStep<T, K> implements Stepper<T> {
  private readonly window = new Ring<Tally<K>>();
  private readonly plain = new Map<K, Tally<K>>();
  /** For the keys that a native Map would get wrong, or be slow with. */
  private readonly hashed = new ValueMap<K, Tally<K>>();

  constructor(
    private readonly n: number,
    private readonly key: (item: T) => K,
    private readonly byValue: boolean,
  ) {}

  step(item: T): T | typeof SKIP {
    const { window, key } = this;
    if (window.length === this.n) {
      const oldest = window.shift();
      if (--oldest.count === 0) oldest.tallies.delete(oldest.key);
    }
    const current = key(item);
    const isHashed = isObject(current) ? this.byValue : mayCrowd(current);
    const tallies = isHashed ? this.hashed : this.plain;
    let tally = tallies.get(current);
    if (!tally) tallies.set(current, (tally = { key: current, count: 0, tallies }));
    window.push(tally);
    return tally.count++ === 0 ? item : SKIP;
  }
}

/**
 * Yields each item that occurs only once among the latest `n`, itself included. So with an `n` of
 * 1 it yields them all.
 *
 * Memory: O(n).
 *
 * @tasks dedupe recent items, dedupe a stream in bounded memory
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
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, Item<S>> {
  options = keyed<KeyOptions<Item<S>, K>>('uniqueInWindow', options);
  checkInteger('uniqueInWindow', 'n', n, 1);
  const input = open('uniqueInWindow', source);
  const { key, byValue } = keying('uniqueInWindow', options, input);
  return lazy(through(input, new UniqueInWindowStep(n, key, byValue)));
}
