import { ValueSet } from '../../collections/value-set.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { EqualityOptions, Item, Source, Value } from '../../engine/types.ts';

/**
 * Reads the items into a `ValueSet`, or with `{ equality: 'identity' }` into a native `Set`.
 *
 * A native `Set` takes quadratic time for many bigints that share their low 64 bits, or strings of
 * one length above 16,383. The default compares those just the same, in linear time.
 *
 * Memory: the distinct items.
 *
 * @example
 * ```ts
 * import { toSet } from 'iterloom';
 *
 * toSet([[1, 2], [1, 2]]).size; // => 1
 * ```
 */
export function toSet<S extends Source>(source: S): Value<S, ValueSet<Item<S>>>;
export function toSet<S extends Source>(
  source: S,
  options: EqualityOptions,
): Value<S, Set<Item<S>>>;
export function toSet(source: Source, options: EqualityOptions = {}): unknown {
  const input = open('toSet', source);
  const set = keying('toSet', options, input).byValue ? new ValueSet() : new Set();
  return visit(
    input,
    (item) => void set.add(item),
    () => set,
  );
}
