import { badArgument } from '../errors/checks.ts';
import { isEnumerable, isObject, isPlainObject } from '../values/value-kinds.ts';

/** A plain object whose properties become a map's entries. */
export type EntryObject<K, V> =
  // Every object has `toString`, from which the compiler infers `string` and not literal keys.
  | (Readonly<Record<string, V>> & { toString(): K })
  | NoInfer<[K & string] extends [never] ? never : Readonly<Partial<Record<K & string, V>>>>;

/** Whether this is a plain object of data, and no iterable or iterator. */
export function isEntryObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (
    isPlainObject(value) &&
    !(Symbol.iterator in value || Symbol.asyncIterator in value) &&
    typeof value.next !== 'function'
  );
}

/** The properties that spreading an object would copy. */
export function fieldsOf(source: object): [PropertyKey, unknown][] {
  return Reflect.ownKeys(source)
    .filter((key) => isEnumerable(source, key))
    .map((key) => [key, (source as Record<PropertyKey, unknown>)[key]]);
}

/** Requires a sync iterable, where a plain object would have done too. */
export function checkContents(name: string, param: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    throw badArgument(name, param, 'a sync iterable or a plain object', value);
  }
}

/** Reads the pairs or plain object given to a map's constructor. */
export function setAll<K, V>(
  name: string,
  entries: Iterable<readonly [K, V]> | EntryObject<K, V> | null | undefined,
  set: (key: K, value: V) => unknown,
): void {
  const pairs = isEntryObject(entries) ? fieldsOf(entries) : (entries ?? []);
  checkContents(name, 'entries', pairs);
  for (const entry of pairs as Iterable<[K, V]>) {
    if (!isObject(entry)) throw badArgument(name, 'each entry', 'a [key, value] pair', entry);
    set(entry[0], entry[1]);
  }
}
