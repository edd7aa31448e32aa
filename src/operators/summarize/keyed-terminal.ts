import { ValueMap } from '../../collections/value-map.ts';
import { immediate } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { checkFunction } from '../../errors/checks.ts';
import { Groups } from './groups.ts';

/** Files each item's value under its key. Subclasses say what to keep for a key. */
export abstract class KeyedTerminal<T, K, V, Kept, R> implements Terminal<T, R> {
  readonly key: (item: T) => K;
  readonly value: (item: T) => V;
  protected readonly groups = new Groups<K, Kept>();

  constructor(name: string, source: Cursor<T>, key: (item: T) => K, value: (item: T) => V) {
    checkFunction(name, 'key', key);
    checkFunction(name, 'value', value);
    this.key = immediate(name, 'key', key, source);
    this.value = immediate(name, 'value', value, source);
  }

  step(item: T): void {
    const { key, value } = this;
    this.add(key(item), value(item));
  }

  abstract add(key: K, value: V): void;

  abstract result(): R;
}

export type Callback = (value: never) => unknown;

/** Replaces each value in place, which is safe as no key is added. */
export function replaceValues<V>(
  map: ValueMap<unknown, V>,
  replace: (value: V) => unknown,
): ValueMap<unknown, unknown> {
  const result: ValueMap<unknown, unknown> = map;
  for (const [key, value] of map) result.set(key, replace(value));
  return result;
}
