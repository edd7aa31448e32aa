import { needsIndex } from '../../collections/native-keys.ts';
import { ValueSet } from '../../collections/value-set.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { EqualityOptions, Item, Source, Value } from '../../engine/types.ts';

class ToSetTerminal implements Terminal<unknown, Set<unknown>> {
  constructor(private readonly set: Set<unknown>) {}

  step(item: unknown): void {
    const { set } = this;
    // A ValueSet holds most primitives just as its base class does.
    if (needsIndex(item)) set.add(item);
    else Set.prototype.add.call(set, item);
  }

  result(): Set<unknown> {
    return this.set;
  }
}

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
  return finish(input, new ToSetTerminal(set));
}
