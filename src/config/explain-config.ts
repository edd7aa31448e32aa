import { awaitSteps, runSteps } from '../fs/steps.ts';
import type { ConfigOrigin } from './config-error.ts';
import { type LoadConfigOptions, planLoad, readTree } from './load-config.ts';
import { childrenOf, type KeyPath, keyText, type Setting, type Table, toData } from './setting.ts';
import type { ConfigSources } from './source.ts';

/** A value that a source gave to a key. */
export interface ConfigValue extends ConfigOrigin {
  /** The path as text, such as `db.host`. */
  key: string;
  /** The keys and indexes that lead to the value. */
  path: (string | number)[];
  /** The value, before any schema has seen it. */
  value: unknown;
  /** Whether it is from the environment, a secret or a `.env` file, and so may be unfit for a log. */
  sensitive: boolean;
}

/** A key's final value, and those that lost to it. */
export interface ConfigExplanation extends ConfigValue {
  /** The latest first. Where an object took the place of another kind of value, keys differ. */
  overrides: ConfigValue[];
}

/** A list from one layer is one value, as is an object without keys. */
function isWhole(setting: Setting): boolean {
  if (setting.kind === 'table') return setting.entries.size === 0;
  return setting.kind === 'leaf' || !setting.isMixed || setting.items.length === 0;
}

const isSensitive = (setting: Setting): boolean =>
  setting.origin.sensitive ?? [...childrenOf(setting)].some(([, child]) => isSensitive(child));

function explain(setting: Setting, path: KeyPath, above: ConfigValue[]): ConfigExplanation[] {
  const overrides = (setting.replaced ?? [])
    .toReversed()
    .flatMap((earlier) => explain(earlier, path, []))
    .flatMap(({ overrides: older, ...value }) => [value, ...older])
    .concat(above);
  if (!isWhole(setting)) {
    const children = [...childrenOf(setting)];
    return children.flatMap(([key, child]) => explain(child, [...path, key], overrides));
  }
  const { source, line, column } = setting.origin;
  const sensitive = isSensitive(setting);
  const place = line === undefined ? { source } : { source, line, column };
  return [{ key: keyText(path), path, value: toData(setting), ...place, sensitive, overrides }];
}

function explainAll(root: Table): ConfigExplanation[] {
  return isWhole(root) ? [] : explain(root, [], []);
}

/**
 * Loads as `loadConfig` does, and gives each key's value, where it was set and what it overrode.
 * The schema is not applied, so that a configuration which it refuses can be explained too.
 *
 * Memory: the settings of every source, and for each key a list of the values it overrode.
 *
 * @throws ConfigError for a source that fails.
 *
 * @tasks where a setting came from
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { explainConfig, fromFile, fromObject } from 'iterloom/config';
 *
 * writeFileSync('app.yaml', 'db:\n  port: 6432\n');
 * const defaults = fromObject({ db: { port: 5432 } }, { name: 'defaults' });
 *
 * const [port] = await explainConfig([defaults, fromFile('app.yaml')]);
 * [port.key, port.value, port.source, port.line]; // => ['db.port', 6432, 'app.yaml', 2]
 * port.overrides.map(({ source, value }) => [source, value]); // => [['defaults', 5432]]
 * ```
 */
export function explainConfig(
  sources: ConfigSources,
  options: LoadConfigOptions<unknown> = {},
): Promise<ConfigExplanation[]> {
  return awaitSteps(readTree(planLoad('explainConfig', sources, options, false))).then(explainAll);
}

/**
 * `explainConfig` without waiting, for local sources.
 *
 * Memory: the settings of every source, and for each key a list of the values it overrode.
 *
 * @throws ConfigError for a source that fails or is async.
 *
 * @example
 * ```ts
 * import { explainConfigSync, fromText } from 'iterloom/config';
 *
 * explainConfigSync(fromText('a: 1\nb: 2')).map(({ key, line }) => [key, line]); // => [['a', 1], ['b', 2]]
 * ```
 */
export function explainConfigSync(
  sources: ConfigSources,
  options: LoadConfigOptions<unknown> = {},
): ConfigExplanation[] {
  return explainAll(runSteps(readTree(planLoad('explainConfigSync', sources, options, true))));
}
