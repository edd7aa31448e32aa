import { badArgument } from '../../errors/checks.ts';
import { naturalCompare } from '../../operators/summarize/natural-compare.ts';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import { mergeInto } from '../merge-layers.ts';
import {
  childOf,
  type KeyPath,
  keyText,
  list,
  type Origin,
  type Setting,
  type Table,
  under,
} from '../setting.ts';
import type { Shape } from '../shape.ts';
import { type ConfigSource, type Loading, memorySource } from '../source.ts';
import { readFor, type Target } from './env-value.ts';
import { checkEnvOptions, type EnvOptions, originOfVariable, textOf } from './from-env.ts';
import { spellingOf } from './spelling-of.ts';

/** Options of {@link fromEnvPrefix}. */
export interface FromEnvPrefixOptions extends EnvOptions {
  /** What stands between the levels of a name. The default is `'__'`. */
  separator?: string | undefined;
}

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

/** The key or index that a part of a name stands for: in a setting, its template or the schema. */
function matchKey(
  places: (Setting | undefined)[],
  shape: Shape,
  part: string,
  origin: Origin,
): string | number {
  const parent = places.find(Boolean);
  if (parent?.kind !== 'list') return spellingOf(part, places, shape, origin) ?? part.toLowerCase();
  const { length } = parent.items;
  if (/^\d+$/.test(part) && Number(part) <= length) return Number(part);
  throw new ConfigError(`${part} is inside a list, so must be an index up to ${length}`, origin);
}

/** Turns variables into layers, each of which sees those before it. */
class Overrides {
  readonly layers: Table[] = [];
  private readonly owners = new Map<string, string>();
  private readonly root: Table;
  private readonly loading: Loading;

  constructor(loading: Loading) {
    this.root = loading.earlier();
    this.loading = loading;
  }

  set(parts: readonly string[], text: string, origin: Origin): void {
    const { limits } = this.loading;
    if (parts.length > limits.maxDepth) throw pastLimit('maxDepth', limits, origin);
    const target = this.locate(parts, origin);
    this.add(target.path, readFor(target, text, origin, limits));
  }

  private add(path: KeyPath, setting: Setting): void {
    const layer = under(path, setting);
    mergeInto(this.root, layer, this.loading.arrays);
    this.layers.push(layer);
  }

  private locate(parts: readonly string[], origin: Origin): Target {
    const path: KeyPath = [];
    let current: Setting | undefined = this.root;
    // Within a list, the first item lends its keys and types to the others.
    let template: Setting | undefined;
    let shape = this.loading.shape();
    for (const part of parts) {
      if (!current && shape.allows('array') && !shape.allows('object')) {
        this.add(path, (current = list([], origin)));
      }
      const key = matchKey([current, template], shape, part, origin);
      if (typeof key === 'number' && current?.kind !== 'list') {
        throw new ConfigError(`set ${keyText(path)} as a whole, to a JSON array`, origin);
      }
      path.push(key);
      const parent: Setting | undefined = current;
      current = childOf(parent, key);
      template = typeof key === 'number' ? childOf(parent, 0) : childOf(template, key);
      shape = shape.child(key);
      const owner = this.owners.get(keyText(path));
      if (owner && (path.length === parts.length || current?.kind === 'leaf')) {
        throw new ConfigError(
          `it conflicts with ${owner}, which also sets ${keyText(path)}`,
          origin,
        );
      }
    }
    this.owners.set(keyText(path), origin.source);
    // The items of a tuple or a union differ in type, so the schema knows better than a variable.
    if (shape.isKnown && template?.kind === 'leaf' && template.origin.isPrefixed)
      template = undefined;
    return { path, model: current ?? template, shape };
  }
}

/**
 * Settings from every environment variable with a prefix: `APP_DB__HOST` sets `db.host`. A name
 * meets an earlier layer's key whatever its case, underscores and hyphens, and the value takes the
 * type of the one it overrides. Where no earlier layer has the key, the load's schema gives its
 * spelling and type; failing that, it is in lower case and its value is text. A variable that the
 * schema drops causes a process warning.
 *
 * Memory: the matching variables and a merged copy of the earlier layers, during a load.
 *
 * @tasks environment variables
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

  return memorySource(`$${prefix}*`, (loading) => {
    const variables = Object.keys(options.env ?? process.env).flatMap((name) => {
      const opening = openings.find((start) => name.startsWith(start) && name !== start);
      if (opening === undefined) return [];
      return [{ name, parts: splitName(name.slice(opening.length), separator) }];
    });
    // A whole comes before its parts, and item 2 before item 10.
    const order = ({ parts }: { parts: string[] }): string => parts.join('\0').toLowerCase();
    variables.sort((a, b) => naturalCompare(order(a), order(b)));
    const overrides = new Overrides(loading);
    for (const { name, parts } of variables) {
      const text = textOf(name, options, loading.limits);
      if (text === undefined) continue;
      overrides.set(parts, text, { ...originOfVariable(name), isPrefixed: prefix !== '' });
    }
    return overrides.layers;
  });
}
