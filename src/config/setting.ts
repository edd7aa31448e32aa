// Configuration as a tree in which every value knows where it was written.
import { deepCopy } from '../collections/copier.ts';
import { writeEntry } from '../collections/entries.ts';
import { isPlainObject } from '../values/value-kinds.ts';
import { ConfigError, type ConfigOrigin } from './config-error.ts';
import { type Limits, pastLimit } from './limits.ts';

export interface Origin extends ConfigOrigin {
  /** Set for the environment, secrets and `.env` files, whose values no message may show. */
  sensitive?: boolean;
  /** Set for a variable that was found by its prefix, and so may be misspelt. */
  isPrefixed?: boolean;
}

interface Placed {
  origin: Origin;
  /** What stood here before, oldest first. Only merging sets it. */
  replaced?: Setting[];
  /** What a YAML tag has it do to the earlier setting, in place of the usual merge. */
  effect?: 'replace' | 'unset' | 'none';
}

export interface Leaf extends Placed {
  kind: 'leaf';
  value: unknown;
  /** Whether its text was quoted so that `${NAME}` in it is no reference. */
  isLiteral?: boolean;
}

export interface List extends Placed {
  kind: 'list';
  items: Setting[];
  /** Whether its items come from more than one layer. */
  isMixed?: boolean;
}

export interface Table extends Placed {
  kind: 'table';
  entries: Map<string, Setting>;
  /** Whether its keys are indexes into the list that it is merged over. */
  isPatch?: boolean;
}

export type Setting = Leaf | List | Table;
export type KeyPath = (string | number)[];

export const leaf = (value: unknown, origin: Origin): Leaf => ({ kind: 'leaf', value, origin });

export const list = (items: Setting[], origin: Origin): List => ({ kind: 'list', items, origin });

export function table(origin: Origin, entries: Iterable<[string, Setting]> = []): Table {
  return { kind: 'table', entries: new Map(entries), origin };
}

/** A number where one holds the integer exactly, else the bigint. */
export function exactInteger(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/** Puts a setting under a path of one key or more. A number stands for an item of a list. */
export function under(path: Readonly<KeyPath>, setting: Setting): Table {
  const wrap = (inner: Setting, key: string | number): Table => ({
    ...table(setting.origin, [[String(key), inner]]),
    isPatch: typeof key === 'number',
  });
  return path.reduceRight(wrap, setting) as Table;
}

export function childOf(setting: Setting | undefined, key: string | number): Setting | undefined {
  if (setting?.kind === 'table') return setting.entries.get(String(key));
  return setting?.kind === 'list' ? setting.items[Number(key)] : undefined;
}

export function childrenOf(setting: Setting): Iterable<[string | number, Setting]> {
  if (setting.kind === 'leaf') return [];
  return setting.kind === 'table' ? setting.entries : setting.items.entries();
}

/** Such as `db.hosts[0]`, or `labels["a.b"]` for a key that would read as something else. */
export function keyText(path: Readonly<KeyPath>): string {
  const stepText = (key: string | number, index: number): string => {
    if (typeof key === 'number' || !/^[^\s.[\]"]+$/.test(key)) return `[${JSON.stringify(key)}]`;
    return index === 0 ? key : `.${key}`;
  };
  return path.map(stepText).join('');
}

/** Plain objects and arrays become tables and lists. A key that is `undefined` counts as not set. */
export function toSetting(data: unknown, origin: Origin, limits: Limits): Setting {
  const ancestors = new Set<unknown>();
  const convert = (value: unknown): Setting => {
    if (!Array.isArray(value) && !isPlainObject(value)) return leaf(value, origin);
    if (ancestors.has(value)) throw new ConfigError('the data is circular', origin);
    if (ancestors.add(value).size > limits.maxDepth) throw pastLimit('maxDepth', limits, origin);
    const setting = Array.isArray(value) ? list(Array.from(value, convert), origin) : table(origin);
    if (setting.kind === 'table') {
      for (const [key, child] of Object.entries(value)) {
        if (child !== undefined) setting.entries.set(key, convert(child));
      }
    }
    ancestors.delete(value);
    return setting;
  };
  return convert(data);
}

/** Fresh plain data, which shares only class instances with the sources. */
export function toData(setting: Table): Record<string, unknown>;
export function toData(setting: Setting): unknown;
export function toData(setting: Setting): unknown {
  if (setting.kind === 'list') return setting.items.map((item) => toData(item));
  if (setting.kind === 'leaf') {
    return typeof setting.value === 'object' ? deepCopy(setting.value) : setting.value;
  }
  const data = {};
  for (const [key, child] of setting.entries) writeEntry(data, key, toData(child));
  return data;
}

export function requireTable(setting: Setting): Table {
  if (setting.kind === 'table') return setting;
  const value = setting.kind === 'list' ? [] : setting.value;
  const kind = Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
  const message = `the top level must be a mapping of keys to values, but its type is ${kind}`;
  throw new ConfigError(message, setting.origin);
}

/** Adds a key as a parser meets it. */
export function addEntry({ entries }: Table, key: string, setting: Setting): void {
  const first = entries.get(key);
  if (first) {
    const message = `duplicate key ${JSON.stringify(key)}, first set on line ${String(first.origin.line)}`;
    throw new ConfigError(message, setting.origin);
  }
  entries.set(key, setting);
}
