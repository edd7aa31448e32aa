import { badArgument, checkChoice, checkOptions } from '../../errors/checks.ts';
import type { Steps } from '../../fs/steps.ts';
import { allFailed, ConfigError, isAbsence } from '../config-error.ts';
import { mergeInto } from '../merge-layers.ts';
import { childOf, type Setting, table, type Table, under } from '../setting.ts';
import type { Shape } from '../shape.ts';
import {
  checkSource,
  type ConfigSource,
  type ConfigSources,
  LayeredSource,
  type Loading,
  nameOf,
  readSource,
  toKeys,
  toSources,
} from '../source.ts';

/** Options of {@link merged}. */
export interface MergedOptions {
  /** `'skip'` leaves out the parts that fail, unless all do. The default is `'throw'`. */
  onFail?: 'throw' | 'skip' | undefined;
}

/** Options of {@link optional}. */
export interface OptionalOptions {
  /** Also forgives a source that is malformed, unreadable or past a limit. */
  ignoreInvalid?: boolean | undefined;
}

export function failureRule(name: string, options: MergedOptions): 'throw' | 'skip' {
  checkOptions(name, options);
  const { onFail = 'throw' } = options;
  checkChoice(name, 'onFail', onFail, ['throw', 'skip']);
  return onFail;
}

/** Gives a source's failure as a result. An abort, or a sync load of an async source, is thrown. */
function* tryReading(source: ConfigSource, loading: Loading): Steps<Table[] | ConfigError> {
  try {
    return yield* readSource(source, loading);
  } catch (error) {
    if (error instanceof ConfigError && error.code !== 'ERR_CONFIG_ASYNC') return error;
    throw error;
  }
}

function reportSkipped(failures: readonly ConfigError[], onSkip: Loading['onSkip']): void {
  for (const failure of failures) if (!isAbsence(failure)) onSkip?.(failure);
}

/** Reads sources in order, each with a view of those before it. */
export function* readAll(
  name: string,
  sources: readonly ConfigSource[],
  loading: Loading,
  onFail: 'throw' | 'skip',
): Steps<Table[]> {
  const layers: Table[] = [];
  const failures: ConfigError[] = [];
  const earlier = (): Table => {
    const base = loading.earlier();
    for (const layer of layers) mergeInto(base, layer, loading.arrays);
    return base;
  };
  for (const source of sources) {
    const outcome = yield* tryReading(source, { ...loading, earlier });
    if (!(outcome instanceof ConfigError)) for (const layer of outcome) layers.push(layer);
    else if (onFail === 'throw') throw outcome;
    else failures.push(outcome);
  }
  if (failures.length > 0 && failures.length === sources.length) {
    throw allFailed(name, 'every source failed', failures);
  }
  reportSkipped(failures, loading.onSkip);
  return layers;
}

/**
 * Several sources as one, of which the later win.
 *
 * Memory: the settings of all the sources, during a load.
 *
 * @example
 * ```ts
 * import { fromObject, fromText, loadConfig, merged } from 'iterloom/config';
 *
 * const parts = [fromObject({ a: 1 }), fromText('{ broken', 'json'), fromObject({ b: 2 })];
 * await loadConfig(merged(parts, { onFail: 'skip' })); // => { a: 1, b: 2 }
 * await loadConfig(merged(parts)); // throws ConfigError
 * ```
 */
export function merged(
  sources: readonly ConfigSource[],
  options: MergedOptions = {},
): ConfigSource {
  const all = toSources('merged', sources);
  const onFail = failureRule('merged', options);
  return new LayeredSource('merged', (loading) => readAll('merged', all, loading, onFail));
}

/**
 * The first of the sources that loads; the rest are not read. One that is there but fails is passed
 * over with a process warning, or a call of the load's `onSkip`. If all fail, the error lists each.
 *
 * Memory: the settings of the source that loads, and the errors of those before it.
 *
 * @throws TypeError for an argument that is not a source, and RangeError if there is none.
 * @throws ConfigError from the load, if every source fails.
 *
 * @example
 * ```ts
 * import { firstOf, fromFile, fromObject, loadConfig } from 'iterloom/config';
 *
 * await loadConfig(firstOf(fromFile('local.yaml'), fromObject({ port: 80 }))); // => { port: 80 }
 * ```
 */
export function firstOf(...sources: ConfigSource[] | [readonly ConfigSource[]]): ConfigSource {
  const all = toSources('firstOf', (sources.length === 1 ? sources[0] : sources) as ConfigSources);
  if (all.length === 0) throw new RangeError('firstOf: sources must not be empty');
  const warn = (error: ConfigError): void => process.emitWarning(error);
  return new LayeredSource('firstOf', function* (loading) {
    const attempts: ConfigError[] = [];
    for (const source of all) {
      const outcome = yield* tryReading(source, loading);
      if (!(outcome instanceof ConfigError)) {
        reportSkipped(attempts, loading.onSkip ?? warn);
        return outcome;
      }
      attempts.push(outcome);
    }
    throw allFailed('firstOf', 'no source could be loaded', attempts);
  });
}

/**
 * A source that sets nothing if it is absent. One that is there but malformed or unreadable is
 * still an error, unless `ignoreInvalid` is set.
 *
 * Memory: that of `source`.
 *
 * @example
 * ```ts
 * import { fromFile, fromText, loadConfig, optional } from 'iterloom/config';
 *
 * await loadConfig(optional(fromFile('local.yaml'))); // => {}
 * await loadConfig(optional(fromText('a: [', 'yaml'))); // throws ConfigError
 * ```
 */
export function optional(source: ConfigSource, options: OptionalOptions = {}): ConfigSource {
  checkSource('optional', 'source', source);
  checkOptions('optional', options);
  const { ignoreInvalid = false } = options;
  if (typeof ignoreInvalid !== 'boolean') {
    throw badArgument('optional', 'ignoreInvalid', 'a boolean', ignoreInvalid);
  }
  return new LayeredSource(nameOf(source), function* (loading) {
    const outcome = yield* tryReading(source, loading);
    if (!(outcome instanceof ConfigError)) return outcome;
    if (!ignoreInvalid && !isAbsence(outcome)) throw outcome;
    reportSkipped([outcome], loading.onSkip);
    return [];
  });
}

/**
 * Puts a source's settings under a key. Dots in the key mean levels; an array gives exact keys.
 *
 * Memory: that of `source`.
 *
 * @throws TypeError if `key` is empty or has an empty part, or if `source` is not a source.
 *
 * @example
 * ```ts
 * import { fromText, loadConfig, nested } from 'iterloom/config';
 *
 * await loadConfig(nested('db.main', fromText('port: 1'))); // => { db: { main: { port: 1 } } }
 * ```
 */
export function nested(key: string | readonly string[], source: ConfigSource): ConfigSource {
  const keys = toKeys('nested', key);
  checkSource('nested', 'source', source);
  const origin = { source: nameOf(source) };
  return new LayeredSource(origin.source, function* (loading) {
    const earlier = (): Table => {
      const inner = keys.reduce<Setting | undefined>(
        (outer, step) => (outer?.kind === 'table' ? childOf(outer, step) : undefined),
        loading.earlier(),
      );
      return inner?.kind === 'table' ? inner : table(origin);
    };
    const shape = (): Shape => keys.reduce((outer, step) => outer.child(step), loading.shape());
    const layers = yield* readSource(source, { ...loading, earlier, shape });
    return (layers.length > 0 ? layers : [table(origin)]).map((layer) => under(keys, layer));
  });
}
