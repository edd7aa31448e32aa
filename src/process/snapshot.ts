import { inspect, types } from 'node:util';
import { writeEntry } from '../collections/entries.ts';
import { isError as isAnyError } from '../errors/is-error.ts';
import { isUrl } from '../values/built-ins.ts';
import { isObject } from '../values/value-kinds.ts';
import { orElse } from './write-now.ts';

/** A value in a crash report. What JSON cannot hold is text, such as `'10n'` or `'[Circular]'`. */
export type CrashValue =
  null | boolean | number | string | CrashValue[] | { [key: string]: CrashValue };

const MOST_LEVELS = 5;
const MOST_ITEMS = 100;
const MOST_CHARACTERS = 10_000;
/** For each property or variable, so that one vast object cannot crowd out the others. */
const MOST_VALUES = 1000;

export const isError = (value: unknown): value is Error =>
  !types.isProxy(value) && (types.isNativeError(value) || isAnyError(value));

export function cropped(text: string, most = MOST_CHARACTERS): string {
  return text.length > most
    ? `${text.slice(0, most)}… ${text.length - most} more characters`
    : text;
}

function primitiveOf(value: unknown): CrashValue {
  if (typeof value === 'string') return cropped(value);
  const isJson = value === null || typeof value === 'boolean' || Number.isFinite(value);
  return isJson ? (value as CrashValue) : cropped(inspect(value));
}

function firstOf(items: Iterable<unknown>): unknown[] {
  const first: unknown[] = [];
  for (const item of items) if (first.push(item) === MOST_ITEMS) break;
  return first;
}

/** Own properties by name. A getter is not called, as it could throw or change something. */
export function propertiesOf(
  object: object,
  keys: readonly (string | symbol)[],
  convert: (value: unknown) => CrashValue = snapshot,
): Record<string, CrashValue> {
  const result = {};
  for (const key of keys.slice(0, MOST_ITEMS)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key) ?? { value: undefined };
    writeEntry(result, String(key), 'value' in descriptor ? convert(descriptor.value) : '[Getter]');
  }
  if (keys.length > MOST_ITEMS) writeEntry(result, '…', `${keys.length - MOST_ITEMS} more`);
  return result;
}

/** A copy of any value that JSON can hold, of bounded size. It never throws. */
export function snapshot(root: unknown): CrashValue {
  const ancestors = new Set<object>();
  let count = 0;

  const contentsOf = (value: object): CrashValue => {
    if (types.isDate(value) || types.isRegExp(value)) return inspect(value);
    if (isUrl(value)) return cropped(value.href);
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) {
      return `[${value.constructor.name}: ${value.byteLength} bytes]`;
    }
    if (Array.isArray(value) || types.isMap(value) || types.isSet(value)) {
      const items = firstOf(value).map(convert);
      const more = (Array.isArray(value) ? value.length : value.size) - items.length;
      return more > 0 ? [...items, `… ${more} more`] : items;
    }
    if (!isError(value)) return propertiesOf(value, Object.keys(value), convert);
    const keys = Object.getOwnPropertyNames(value).filter((key) => key !== 'stack');
    return { name: convert(value.name), ...propertiesOf(value, keys, convert) };
  };
  const convert = (value: unknown): CrashValue => {
    count++;
    if (types.isProxy(value)) return '[Proxy]';
    if (typeof value === 'function') return orElse('[Function]', () => `[Function: ${value.name}]`);
    if (!isObject(value)) return primitiveOf(value);
    if (ancestors.has(value)) return '[Circular]';
    if (ancestors.size >= MOST_LEVELS || count > MOST_VALUES) return '[Omitted]';
    ancestors.add(value);
    const contents = orElse<CrashValue>('[Unreadable]', () => contentsOf(value));
    ancestors.delete(value);
    return contents;
  };
  return convert(root);
}
