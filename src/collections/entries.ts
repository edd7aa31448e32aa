// One way to read and write Maps and objects, in which no key ever reaches a prototype.
import { badArgument } from '../errors/checks.ts';
import { isMap } from '../values/built-ins.ts';
import { isObject } from '../values/value-kinds.ts';
import { fieldsOf } from './set-all.ts';

type Fields = Record<PropertyKey, unknown>;

/** Requires a Map, or an object that is no other kind of collection. */
export function checkKeyed(name: string, param: string, value: unknown): void {
  if (isMap(value) || (isObject(value) && !(Symbol.iterator in value))) return;
  throw badArgument(name, param, 'an object or a Map', value);
}

/** Refuses a key that the target would turn into text. */
export function checkKey(name: string, target: object, key: unknown): void {
  if (Object(key) !== key || isMap(target)) return;
  throw badArgument(name, 'a key outside a Map', 'a string, number or symbol', key);
}

/** Whether the object's class has a getter or setter for the key. */
function inheritsAccessor(target: object, key: PropertyKey): boolean {
  if (key === '__proto__' || !(key in target)) return false;
  for (let owner: unknown = target; (owner = Object.getPrototypeOf(owner));) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return !('value' in descriptor);
  }
  return false;
}

export function hasEntry(target: object, key: unknown): boolean {
  if (isMap(target)) return target.has(key);
  // An object as a key would be turned into text, which could be any name.
  if (Object(key) === key) return false;
  return Object.hasOwn(target, key as PropertyKey) || inheritsAccessor(target, key as PropertyKey);
}

/** The value of a key that the target is known to have. */
export function readEntry(target: object, key: unknown): unknown {
  return isMap(target) ? target.get(key) : (target as Fields)[key as PropertyKey];
}

/** The key's value, if there is one. A `DefaultMap` makes no entry for it. */
export function findEntry(target: object, key: unknown): unknown {
  return hasEntry(target, key) ? readEntry(target, key) : undefined;
}

export function writeEntry(target: object, key: unknown, value: unknown): void {
  const field = key as PropertyKey;
  if (isMap(target)) {
    target.set(key, value);
  } else if (!(field in target) || hasEntry(target, key)) {
    (target as Fields)[field] = value;
  } else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, field, descriptor);
  }
}

export function deleteEntry(target: object, key: unknown): boolean {
  if (isMap(target)) return target.delete(key);
  const field = key as PropertyKey;
  // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- It throws if frozen.
  return Object.hasOwn(target, field) && delete (target as Fields)[field];
}

/** A Map's entries, or the properties that spreading an object would copy. */
export function entriesOf(source: object): Iterable<[unknown, unknown]> {
  return isMap(source) ? source : fieldsOf(source);
}
