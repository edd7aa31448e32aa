import { isArrayBuffer, isDate, isMap, isRegExp, isSet, isUrl } from '../values/built-ins.ts';
import { isObject, isPlainObject, kindOf } from '../values/value-kinds.ts';
import { entriesOf, writeEntry } from './entries.ts';
import type { FrozenMap } from './frozen-map.ts';
import { isSequence } from './sequence.ts';
import { isValueSet } from './value-set.ts';

/** Whether this is a `FrozenMap`, of any copy of the library. */
export const isFrozenMap = (value: object): value is FrozenMap<unknown, unknown> =>
  'whileUnseen' in value && isMap(value);

/** An object of the same class with the same contents; or the same one, if it cannot be copied. */
export function shallowCopy<T>(value: T): T {
  return isObject(value) ? (copyObject(value) as T) : value;
}

function copyObject(value: object): unknown {
  if (Array.isArray(value)) return value.slice();
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (isPlainObject(value)) return Object.setPrototypeOf({ ...value }, prototype);
  const { clone } = value as { clone?: unknown };
  if (typeof clone === 'function') return clone.call(value);
  if (isMap(value) || isSet(value)) {
    const copy = new (value.constructor as new () => Map<unknown, unknown> | Set<unknown>)();
    for (const [key, item] of value.entries()) {
      if (isSet(copy)) copy.add(key);
      else writeToCopy(copy, key, item);
    }
    return copy;
  }
  if (isDate(value)) return Object.setPrototypeOf(new Date(value.getTime()), prototype);
  // A Buffer's own `slice` shares its memory.
  if (kindOf(value) === 'typed') return Uint8Array.prototype.slice.call(value);
  if (isArrayBuffer(value)) return value.slice(0);
  if (isRegExp(value)) return new RegExp(value);
  if (isUrl(value)) return new URL(value.href);
  // Any other tag marks a built-in, whose state is not in its properties.
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.create(prototype, {
    ...Object.getOwnPropertyDescriptors(value),
    ...Object.getOwnPropertyDescriptors({ ...value }),
  });
}

/** Writes to a copy that no one else has seen yet, even if it is a `FrozenMap`. */
export function writeToCopy(copy: object, key: unknown, value: unknown): void {
  if (isFrozenMap(copy)) copy.whileUnseen('set', key, value);
  else writeEntry(copy, key, value);
}

/** Makes deep copies without recursion. Parts that are shared or cyclic stay so in the copy. */
export class Copier {
  private readonly copies = new Map<object, object>();
  private readonly tasks: (() => void)[] = [];

  /** The value's copy, which shares its contents with the value until `finish` is called. */
  copy(value: unknown): unknown {
    if (!isObject(value)) return value;
    const known = this.copies.get(value);
    if (known) return known;
    const copy = this.copyTop(value);
    if (copy === value) return value;
    this.copies.set(value, copy);
    if (!ArrayBuffer.isView(copy)) this.later(() => this.copyContents(copy));
    return copy;
  }

  later(task: () => void): void {
    this.tasks.push(task);
  }

  finish<T>(result: T): T {
    for (let task; (task = this.tasks.pop());) task();
    return result;
  }

  /** A shallow copy, or the value itself if it is to be shared, as class instances are here. */
  protected copyTop(value: object): object {
    const kind = kindOf(value);
    return kind === 'opaque' || kind === 'custom' ? value : shallowCopy(value);
  }

  /** Keys, and the members of a `ValueSet`, must never change anyway, so they stay shared. */
  protected copyContents(copy: object): void {
    if (Array.isArray(copy)) {
      copy.forEach((item, index) => (copy[index] = this.copy(item)));
    } else if (isSequence(copy)) {
      copy.replaceCopiedItems((item) => this.copy(item));
    } else if (!isSet(copy)) {
      for (const [key, value] of [...entriesOf(copy)]) {
        if (isObject(value)) writeToCopy(copy, key, this.copy(value));
      }
    } else if (!isValueSet(copy)) {
      const members = [...copy];
      copy.clear();
      for (const member of members) copy.add(this.copy(member));
    }
  }
}

/** A copy at every depth. By default, class instances are kept as they are. */
export function deepCopy<T>(value: T, copier = new Copier()): T {
  return copier.finish(copier.copy(value) as T);
}
