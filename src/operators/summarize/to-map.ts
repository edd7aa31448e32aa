import { needsIndex } from '../../collections/native-keys.ts';
import { ValueMap } from '../../collections/value-map.ts';
import { keying } from '../../engine/options/keying.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { EqualityOptions, Item, Selector, Source, Value } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';
import { entriesOf } from './entries-of.ts';

class ToMapTerminal implements Terminal<unknown, Map<unknown, unknown>> {
  constructor(private readonly map: Map<unknown, unknown>) {}

  step(entry: unknown): void {
    if (!Array.isArray(entry)) throw badArgument('toMap', 'an entry', '[key, value]', entry);
    const { map } = this;
    const key: unknown = entry[0];
    // A ValueMap holds most primitives just as its base class does.
    if (needsIndex(key)) map.set(key, entry[1]);
    else Map.prototype.set.call(map, key, entry[1]);
  }

  result(): Map<unknown, unknown> {
    return this.map;
  }
}

/**
 * Reads `[key, value]` entries into a `ValueMap`, or with `{ equality: 'identity' }` into a native
 * `Map`. Of equal keys, the last one's value stays.
 *
 * A native `Map` takes quadratic time for many bigints that share their low 64 bits, or strings of
 * one length above 16,383. The default compares those just the same, in linear time.
 *
 * Memory: one entry for each distinct key.
 *
 * @throws TypeError if an item is not an array.
 *
 * @tasks convert to a dictionary
 *
 * @example
 * ```ts
 * import { toMap, zip } from 'iterloom';
 *
 * toMap(zip('ab', [1, 2])).get('b'); // => 2
 * ```
 */
export function toMap<S extends Source<readonly unknown[]>>(
  entries: S,
): Value<S, ValueMap<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;
/** With `key`, makes an entry of each item. Its value is the item, or what `value` gives. */
export function toMap<S extends Source, K, V = Item<S>>(
  source: S,
  key: Selector<Item<S>, K>,
  value?: Selector<Item<S>, V>,
): Value<S, ValueMap<K, V>>;
export function toMap<S extends Source<readonly unknown[]>>(
  entries: S,
  options: EqualityOptions,
): Value<S, Map<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;
export function toMap(entries: Source, keyOrOptions: unknown = {}, value?: unknown): unknown {
  const hasKey = typeof keyOrOptions === 'function';
  const options = (hasKey ? {} : keyOrOptions) as EqualityOptions;
  const input = entriesOf('toMap', entries, hasKey ? keyOrOptions : undefined, value);
  const map = keying('toMap', options, input).byValue ? new ValueMap() : new Map();
  return finish(input, new ToMapTerminal(map));
}

/** The key (0) or the value (1) of an entry. */
export type EntryPart<E, I extends 0 | 1> = E extends readonly unknown[] ? E[I] : never;
