import { isDate, isMap, isRegExp, isSet } from '../values/built-ins.ts';
import { isObject } from '../values/value-kinds.ts';
import { refuseChange } from './frozen-map.ts';

/** The type that `deepFreeze` gives. */
export type DeepReadonly<T> = T extends
  ((...args: never[]) => unknown) | Date | RegExp | ArrayBufferView
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<DeepReadonly<Member>>
      : T extends object
        ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : T;

function refuse(this: object): never {
  refuseChange(this);
}

/** The methods that change an object although it is frozen. */
function mutatorsOf(value: object): string[] {
  if (isDate(value)) {
    return Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'));
  }
  if (isSet(value)) return ['add', 'tryAdd', 'delete', 'clear'];
  if (!isMap(value)) return [];
  return [
    'set',
    'delete',
    'clear',
    'getOrInsert',
    'getOrInsertComputed',
    'moveToEnd',
    'moveToStart',
    'popFirst',
    'popLast',
  ];
}

/**
 * Freezes a value and all that it holds, in place. The methods that would change a Map, Set or Date
 * throw from then on. Functions, typed arrays, regular expressions and `#private` fields are left
 * as they are, and getters are not called. Cycles and any depth are safe.
 *
 * Memory: a reference to each object in the value, while it runs.
 *
 * @tasks make immutable, read-only object
 *
 * @example
 * ```ts
 * import { deepFreeze } from 'iterloom/collections';
 *
 * const roles = new Set(['admin']);
 * deepFreeze({ users: [{ roles }] });
 * roles.add('root'); // throws TypeError
 * ```
 */
export function deepFreeze<T>(value: T): DeepReadonly<T> {
  const found = new Set<object>();
  const find = (part: unknown): void => {
    if (isObject(part) && !ArrayBuffer.isView(part) && !isRegExp(part)) found.add(part);
  };
  find(value);
  for (const part of found) {
    for (const key of Reflect.ownKeys(part))
      find(Object.getOwnPropertyDescriptor(part, key)?.value);
    if (isMap(part) || isSet(part)) {
      for (const entry of part.entries()) entry.forEach(find);
    }
    for (const name of mutatorsOf(part)) {
      if (name in part) Reflect.defineProperty(part, name, { value: refuse });
    }
    Object.freeze(part);
  }
  return value as DeepReadonly<T>;
}
