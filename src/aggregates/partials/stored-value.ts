// Writes data as JSON without losing what JSON lacks. Strings, booleans, null, finite numbers and
// arrays stand for themselves. Anything else is an object with one property, named after its type.
import { ValueMap } from '../../collections/value-map.ts';
import { ValueSet } from '../../collections/value-set.ts';
import { badArgument, describe } from '../../errors/checks.ts';
import { isObject, kindOf } from '../../values/value-kinds.ts';
import { deeper } from '../building/nesting.ts';
import { savedList, savedNumber } from '../building/saved-state.ts';

type Entries = [unknown, unknown][];

const TYPED_ARRAY = /^((Big)?(Int|Uint)\d+|Uint8Clamped|Float\d+)Array$/;

export function toStored(name: string, value: unknown, depth = 0): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (value === undefined) return { undefined: true };
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { number: '-0' };
    return Number.isFinite(value) ? value : { number: String(value) };
  }
  const inner = deeper(name, depth);
  const store = (part: unknown): unknown => toStored(name, part, inner);
  const storeEntry = (entry: unknown[]): unknown => entry.map(store);
  switch (isObject(value) ? kindOf(value) : 'opaque') {
    case 'array':
      return Array.from(value as unknown[], store);
    case 'record':
      return { object: Object.entries(value).map(storeEntry) };
    case 'map':
      return {
        [value instanceof ValueMap ? 'ValueMap' : 'Map']: Array.from(value as Entries, storeEntry),
      };
    case 'set':
      return {
        [value instanceof ValueSet ? 'ValueSet' : 'Set']: Array.from(value as Set<unknown>, store),
      };
    case 'date':
      return { Date: store((value as Date).getTime()) };
    case 'typed':
      return {
        [(value as Uint8Array)[Symbol.toStringTag]]: Array.from(value as Uint8Array, store),
      };
    default:
      throw new TypeError(
        `${name}: cannot store ${describe(value)} in a partial result; use plain data, not a function, a symbol or a class instance`,
      );
  }
}

/** The reverse of `toStored`. The result shares nothing with `stored`. */
export function fromStored(stored: unknown, depth = 0): unknown {
  if (!isObject(stored)) return stored;
  const read = (part: unknown): unknown => fromStored(part, deeper('load', depth));
  if (Array.isArray(stored)) return stored.map(read);
  const [type, content] = savedList(Object.entries(stored), 1)[0] as [string, unknown];
  const list = (): unknown[] => savedList(content).map(read);
  const entries = (): Entries =>
    savedList(content).map((entry) => savedList(entry, 2).map(read)) as Entries;
  switch (type) {
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(content as string);
    case 'number':
      return Number(content);
    case 'object':
      return Object.fromEntries(entries());
    case 'Map':
      return new Map(entries());
    case 'ValueMap':
      return new ValueMap(entries());
    case 'Set':
      return new Set(list());
    case 'ValueSet':
      return new ValueSet(list());
    case 'Date':
      return new Date(savedNumber(read(content)));
  }
  const Typed: unknown = TYPED_ARRAY.test(type) && Reflect.get(globalThis, type);
  if (!Typed) throw badArgument('load', "a value's type", 'a known one', type);
  return new (Typed as new (items: unknown[]) => unknown)(list());
}
