import { badArgument } from '../../errors/checks.ts';
import { naturalCompare } from '../../operators/summarize/natural-compare.ts';
import { ConfigError, placeOf } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import { mergeInto } from '../merge-layers.ts';
import {
  childOf,
  type KeyPath,
  keyText,
  type Origin,
  type Setting,
  type Table,
  under,
} from '../setting.ts';
import { type ConfigSource, memorySource } from '../source.ts';
import { readLike } from './env-value.ts';
import { checkEnvOptions, type EnvOptions, originOfVariable, textOf } from './from-env.ts';

/** Options of {@link fromEnvPrefix}. */
export interface FromEnvPrefixOptions extends EnvOptions {
  /** What stands between the levels of a name. The default is `'__'`. */
  separator?: string | undefined;
}

/** Ways to compare a part of a name with a key, from the strictest. */
const SPELLINGS = [
  (key: string) => key.toLowerCase(),
  (key: string) => key.toLowerCase().replace(/[-_. ]/g, ''),
];

/** A separator with nothing before or after it is part of a key. */
function splitName(name: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at; (at = name.indexOf(separator, start + 1)) >= 0; start = at + separator.length) {
    if (at + separator.length === name.length) break;
    parts.push(name.slice(start, at));
  }
  return [...parts, name.slice(start)];
}

/** The key or index that a part of a name stands for, in a setting or else in its template. */
function matchKey(places: (Setting | undefined)[], part: string, origin: Origin): string | number {
  const parent = places.find(Boolean);
  if (parent?.kind === 'list') {
    const { length } = parent.items;
    if (/^\d+$/.test(part) && Number(part) <= length) return Number(part);
    throw new ConfigError(`${part} is inside a list, so must be an index up to ${length}`, origin);
  }
  const keys = places.flatMap((place) =>
    place?.kind === 'table' ? [...place.entries.keys()] : [],
  );
  for (const spell of SPELLINGS) {
    const wanted = spell(part);
    const matches = [...new Set(keys.filter((key) => spell(key) === wanted))];
    if (matches.length === 1) return matches[0];
    if (matches.includes(part)) return part;
    if (matches.length > 1) {
      throw new ConfigError(`${part} is ambiguous: it matches ${matches.join(' and ')}`, origin);
    }
  }
  return part.toLowerCase();
}

/** The path that a name's parts lead to, and the setting whose type its value should have. */
function locate(
  root: Table,
  parts: readonly string[],
  origin: Origin,
  owners: Map<string, string>,
): { path: KeyPath; model: Setting | undefined } {
  const path: KeyPath = [];
  let current: Setting | undefined = root;
  // Within a list, the first item lends its keys and types to the others.
  let template: Setting | undefined;
  for (const part of parts) {
    const key = matchKey([current, template], part, origin);
    if (typeof key === 'number' && current?.kind !== 'list') {
      throw new ConfigError(`set ${keyText(path)} as a whole, to a JSON array`, origin);
    }
    path.push(key);
    const parent: Setting | undefined = current;
    current = childOf(parent, key);
    template = typeof key === 'number' ? childOf(parent, 0) : childOf(template, key);
    const owner = owners.get(keyText(path));
    if (owner && (path.length === parts.length || current?.kind === 'leaf')) {
      throw new ConfigError(`it conflicts with ${owner}, which also sets ${keyText(path)}`, origin);
    }
  }
  owners.set(keyText(path), origin.source);
  return { path, model: current ?? template };
}

/**
 * Settings from every environment variable with a prefix: `APP_DB__HOST` sets `db.host`. A name
 * meets an earlier layer's key whatever its case, underscores and hyphens, and the value takes the
 * type of the one it overrides. A new key is in lower case, and its value is text.
 *
 * @example
 * ```ts
 * import { fromEnvPrefix, fromObject, loadConfig } from 'iterloom/config';
 *
 * const env = { APP_DB__POOL_SIZE: '20', APP_DB__USER: 'ada' }; // process.env by default
 * const defaults = fromObject({ db: { poolSize: 5 } });
 * await loadConfig([defaults, fromEnvPrefix('APP_', { env })]); // => { db: { poolSize: 20, user: 'ada' } }
 * ```
 */
export function fromEnvPrefix(prefix: string, options: FromEnvPrefixOptions = {}): ConfigSource {
  if (typeof prefix !== 'string') throw badArgument('fromEnvPrefix', 'prefix', 'a string', prefix);
  checkEnvOptions('fromEnvPrefix', options);
  const { separator = '__' } = options;
  if (typeof separator !== 'string' || separator === '') {
    throw badArgument('fromEnvPrefix', 'separator', 'a string that is not empty', separator);
  }
  // `APP` must not take in `APPDATA`.
  const openings = /[a-z\d]$/i.test(prefix) ? [prefix + separator, `${prefix}_`] : [prefix];

  return memorySource(`$${prefix}*`, ({ earlier, limits, arrays }) => {
    const variables = Object.keys(options.env ?? process.env).flatMap((name) => {
      const opening = openings.find((start) => name.startsWith(start) && name !== start);
      if (opening === undefined) return [];
      return [{ name, parts: splitName(name.slice(opening.length), separator) }];
    });
    // A whole comes before its parts, and item 2 before item 10.
    const order = ({ parts }: { parts: string[] }): string => parts.join('\0').toLowerCase();
    variables.sort((a, b) => naturalCompare(order(a), order(b)));
    const root = earlier();
    const owners = new Map<string, string>();
    return variables.flatMap(({ name, parts }) => {
      const text = textOf(name, options, limits);
      if (text === undefined) return [];
      const origin = originOfVariable(name);
      if (parts.length > limits.maxDepth) throw pastLimit('maxDepth', limits, origin);
      const { path, model } = locate(root, parts, origin, owners);
      const reason = model ? `, as ${keyText(path)} is in ${placeOf(model.origin)}` : '';
      const layer = under(path, readLike(model, text, origin, limits, reason));
      mergeInto(root, layer, arrays);
      return [layer];
    });
  });
}
