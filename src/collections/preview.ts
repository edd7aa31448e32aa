import { describe } from '../errors/checks.ts';
import { isError } from '../errors/is-error.ts';
import { isDate, isMap, isRegExp, isSet, isUrl } from '../values/built-ins.ts';
import { isEnumerable, isObject, isPlainObject, kindOf } from '../values/value-kinds.ts';
import { isSequence } from './sequence.ts';

const PARTS_SHOWN = 5;
const LEVELS_SHOWN = 2;

function list<T>(parts: Iterable<T>, levels: number, show: (part: T) => string): string {
  const shown: string[] = [];
  for (const part of parts) {
    if (levels === 0 || shown.length === PARTS_SHOWN) return [...shown, '…'].join(', ');
    shown.push(show(part));
  }
  return shown.join(', ');
}

const braces = (text: string): string => (text ? `{ ${text} }` : '{}');

/** A short rendering of a value and what it holds, for a message. No getter is called. */
export function preview(value: unknown, levels = LEVELS_SHOWN): string {
  if (typeof value === 'function') return `function ${value.name || '(anonymous)'}`;
  if (!isObject(value)) return describe(value);
  const inner = (part: unknown): string => preview(part, levels - 1);
  if (Array.isArray(value)) return `[${list(value, levels, inner)}]`;
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (isRegExp(value)) return String(value);
  const Kind = (Object.getPrototypeOf(value) as object | null)?.constructor;
  const name = isPlainObject(value) || !Kind?.name ? '' : `${Kind.name} `;
  if (isUrl(value)) return name + describe(value.href);
  if (isError(value)) return name + describe(value.message);
  if (isMap(value))
    return name + braces(list(value, levels, (pair) => pair.map(inner).join(' => ')));
  if (isSet(value)) return name + braces(list(value, levels, inner));
  if (isSequence(value) || kindOf(value) === 'typed') {
    return `${name}[${list(value as Iterable<unknown>, levels, inner)}]`;
  }
  const keys = Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
  const fields = list(keys, levels, (key) => {
    const field = Object.getOwnPropertyDescriptor(value, key) ?? {};
    const label = typeof key === 'string' && /^[\w$]{1,40}$/.test(key) ? key : describe(key);
    return `${label}: ${'value' in field ? inner(field.value) : '(getter)'}`;
  });
  return name + braces(fields);
}
