import { checkIterable } from '../errors/check-iterable.ts';
import { badArgument } from '../errors/checks.ts';
import { isObject } from '../values/value-kinds.ts';

/** Reads the entries given to a map's constructor, and refuses what a native `Map` would. */
export function setAll<K, V>(
  name: string,
  entries: Iterable<readonly [K, V]> | null | undefined,
  set: (key: K, value: V) => unknown,
): void {
  checkIterable(name, 'entries', (entries ??= []));
  for (const entry of entries) {
    if (!isObject(entry)) throw badArgument(name, 'each entry', 'a [key, value] pair', entry);
    set(entry[0], entry[1]);
  }
}
