import { isObject, isPlainObject, kindOf } from '../values/value-kinds.ts';
import { entriesOf, writeEntry } from './entries.ts';
import { FrozenMap } from './frozen-map.ts';
import { ValueMap } from './value-map.ts';
import { ValueSet } from './value-set.ts';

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
  if (value instanceof Map || value instanceof Set) {
    const copy = new (value.constructor as new () => Map<unknown, unknown> | Set<unknown>)();
    for (const [key, item] of value.entries()) {
      if (copy instanceof Set) copy.add(key);
      else writeToCopy(copy, key, item);
    }
    return copy;
  }
  if (value instanceof Date) return Object.setPrototypeOf(new Date(value), prototype);
  // A Buffer's own `slice` shares its memory.
  if (kindOf(value) === 'typed') return Uint8Array.prototype.slice.call(value);
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (value instanceof RegExp) return new RegExp(value);
  // Any other tag marks a built-in, whose state is not in its properties.
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.create(prototype, Object.getOwnPropertyDescriptors({ ...value }));
}

/** Writes to a copy that no one else has seen yet, even if it is a `FrozenMap`. */
export function writeToCopy(copy: object, key: unknown, value: unknown): void {
  if (copy instanceof FrozenMap) ValueMap.prototype.set.call(copy, key, value);
  else writeEntry(copy, key, value);
}

/** Makes deep copies without recursion. Parts that are shared or cyclic stay so in the copy. */
export class Copier {
  private readonly copies = new Map<object, object>();
  private readonly tasks: (() => void)[] = [];
  private readonly copiesInstances: boolean;

  constructor(copiesInstances: boolean) {
    this.copiesInstances = copiesInstances;
  }

  /** The value's copy, which shares its contents with the value until `finish` is called. */
  copy(value: unknown): unknown {
    if (!isObject(value)) return value;
    const known = this.copies.get(value);
    if (known) return known;
    const kind = kindOf(value);
    if (!this.copiesInstances && (kind === 'opaque' || kind === 'custom')) return value;
    const copy = shallowCopy(value);
    this.copies.set(value, copy);
    if (copy !== value && kind !== 'typed') this.later(() => this.copyContents(copy));
    return copy;
  }

  later(task: () => void): void {
    this.tasks.push(task);
  }

  finish<T>(result: T): T {
    for (let task; (task = this.tasks.pop());) task();
    return result;
  }

  /** Keys, and the members of a `ValueSet`, must never change anyway, so they stay shared. */
  protected copyContents(copy: object): void {
    if (Array.isArray(copy)) {
      copy.forEach((item, index) => (copy[index] = this.copy(item)));
    } else if (!(copy instanceof Set)) {
      for (const [key, value] of [...entriesOf(copy)]) {
        if (isObject(value)) writeToCopy(copy, key, this.copy(value));
      }
    } else if (!(copy instanceof ValueSet)) {
      const members = [...(copy as Set<unknown>)];
      copy.clear();
      for (const member of members) copy.add(this.copy(member));
    }
  }
}

/** A copy at every depth, in which class instances are kept as they are unless asked for. */
export function deepCopy<T>(value: T, copiesInstances = false): T {
  const copier = new Copier(copiesInstances);
  return copier.finish(copier.copy(value) as T);
}
