import { checkOptionalSignal } from '../errors/check-signal.ts';
import { checkChoice, checkOptionalFunction } from '../errors/checks.ts';
import { awaitSteps, runSteps, type Steps } from '../fs/steps.ts';
import type { ConfigError } from './config-error.ts';
import { type ConfigLimits, DEFAULT_LIMITS, limitsIn, withinStack } from './limits.ts';
import { mergeLayers } from './merge-layers.ts';
import { checkSchema, type ConfigSchema, validate } from './schema.ts';
import { type Table, toData } from './setting.ts';
import { Shape } from './shape.ts';
import {
  type ConfigSource,
  type ConfigSources,
  type Loading,
  startLoading,
  toSources,
} from './source.ts';
import { readAll } from './sources/combinators.ts';
import { warnOfUnusedVariables } from './unused-variables.ts';

/** Options of {@link loadConfig}. */
export interface LoadConfigOptions<T = Record<string, unknown>> extends ConfigLimits {
  /**
   * Any Standard Schema. The result is its output, and has its type. One that also has
   * Standard JSON Schema gives variables their spelling and type where no earlier layer does.
   */
  schema?: ConfigSchema<T> | undefined;
  /** What a later array does to an earlier one. The default is `'replace'`. */
  arrays?: 'replace' | 'concat' | undefined;
  /** Called for each source that is there but failed, and that a combinator passed over. */
  onSkip?: ((error: ConfigError) => unknown) | undefined;
  /** Cancels the load, which then throws the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The checked arguments of a load. */
export interface Plan<T> {
  sources: ConfigSource[];
  schema: ConfigSchema<T> | undefined;
  loading: Loading;
  /** The unused variables that a warning has named, so that a reload does not repeat it. */
  warnedOf: Set<string>;
}

export function planLoad<T>(
  name: string,
  sources: ConfigSources,
  options: LoadConfigOptions<T>,
  isSync: boolean,
): Plan<T> {
  const limits = { ...DEFAULT_LIMITS, ...limitsIn(name, options) };
  const { schema, arrays = 'replace', onSkip, signal } = options;
  checkSchema(name, schema);
  checkChoice(name, 'arrays', arrays, ['replace', 'concat']);
  checkOptionalFunction(name, 'onSkip', onSkip);
  checkOptionalSignal(name, signal);
  if ('~standard' in options) throw new TypeError(`${name}: pass a schema as { schema }`);
  let known: Shape | undefined;
  const shape = (): Shape => (known ??= Shape.of(schema));
  const loading = { ...startLoading(isSync), limits, arrays, shape, onSkip, signal };
  return { sources: toSources(name, sources), schema, loading, warnedOf: new Set() };
}

export function* readTree({ sources, loading }: Plan<unknown>): Steps<Table> {
  const layers = yield* readAll('configuration', sources, loading, 'throw');
  loading.signal?.throwIfAborted();
  return withinStack('configuration', () => mergeLayers(layers, loading.arrays));
}

export function* resultOf<T>(root: Table, { schema, loading, warnedOf }: Plan<T>): Steps<T> {
  if (!schema) return toData(root) as T;
  const result = yield* validate(schema, root, loading);
  warnOfUnusedVariables(root, result, loading.shape, warnedOf);
  return result;
}

function* load<T>(plan: Plan<T>): Steps<T> {
  return yield* resultOf(yield* readTree(plan), plan);
}

/**
 * Reads sources in order and merges them: the later wins, objects merge at every depth, and arrays
 * are replaced. The result is fresh data, in which a key such as `__proto__` is like any other.
 *
 * Memory: the settings of every source while it loads, and then only the result.
 *
 * @throws ConfigError for a source that fails, or listing every key that the schema refuses.
 *
 * @tasks load configuration, read YAML, read TOML, validate settings
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { fromDirectory, fromEnvPrefix, fromFile, loadConfig, optional } from 'iterloom/config';
 * import { z } from 'zod';
 *
 * writeFileSync('app.yaml', 'db:\n  host: localhost\n  port: 5432\n');
 * const schema = z.object({ db: z.object({ host: z.string(), port: z.number() }) });
 *
 * const config = await loadConfig(
 *   [fromFile('app.yaml'), optional(fromDirectory('conf.d')), fromEnvPrefix('MYAPP_')],
 *   { schema },
 * );
 * config.db.port; // => 5432
 * ```
 */
export function loadConfig<T = Record<string, unknown>>(
  sources: ConfigSources,
  options: LoadConfigOptions<T> = {},
): Promise<T> {
  return awaitSteps(load(planLoad('loadConfig', sources, options, false)));
}

/**
 * `loadConfig` without waiting, for local sources.
 *
 * Memory: the settings of every source while it loads, and then only the result.
 *
 * @throws ConfigError as `loadConfig` does, and for `fromHttp` or an async source or schema.
 *
 * @example
 * ```ts
 * import { fromText, loadConfigSync } from 'iterloom/config';
 *
 * const layers = [fromText('tags: [a]'), fromText('tags = ["b"]')];
 * loadConfigSync(layers); // => { tags: ['b'] }
 * loadConfigSync(layers, { arrays: 'concat' }); // => { tags: ['a', 'b'] }
 * ```
 */
export function loadConfigSync<T = Record<string, unknown>>(
  sources: ConfigSources,
  options: LoadConfigOptions<T> = {},
): T {
  return runSteps(load(planLoad('loadConfigSync', sources, options, true)));
}
