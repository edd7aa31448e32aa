import { badArgument, checkChoice, checkFlags, checkOptions } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { isDate } from '../../values/built-ins.ts';
import { isObject } from '../../values/value-kinds.ts';
import { ConfigError } from '../config-error.ts';
import { type Limits, pastLimit } from '../limits.ts';
import { failureWithout } from '../redaction.ts';
import {
  type Origin,
  requireTable,
  type Setting,
  type Table,
  toSetting,
  under,
} from '../setting.ts';
import { type ConfigSource, memorySource, toKeys } from '../source.ts';
import { readJson, readLike } from './env-value.ts';

/** Options of the sources that read variables. */
export interface EnvOptions {
  /** The variables to read, in place of `process.env`. */
  env?: Readonly<Record<string, unknown>> | undefined;
  /** Whether a variable that is set to the empty string counts as not set. The default is false. */
  emptyIsUnset?: boolean | undefined;
}

/** Options of {@link fromEnv}. */
export interface FromEnvOptions extends EnvOptions {
  /** Where the value goes, such as `'db.host'`. The default is the variable's name. */
  key?: string | readonly string[] | undefined;
  /** Turns the text into a value: a function, or the name of a type. By default it stays text. */
  parse?:
    ((text: string) => unknown) | 'string' | 'number' | 'boolean' | 'list' | 'json' | undefined;
}

/** A value of each type that `parse` can name, for the text to be read like. */
const MODELS = { string: '', number: 0, boolean: false, list: [] };

export const originOfVariable = (name: string): Origin => ({ source: `$${name}`, sensitive: true });

export function checkEnvOptions(name: string, options: EnvOptions): void {
  checkOptions(name, options);
  checkFlags(name, options, ['emptyIsUnset']);
  if (options.env !== undefined && !isObject(options.env)) {
    throw new TypeError(`${name}: env must be an object`);
  }
}

/** The text of a variable, or `undefined` if it is not set. */
export function textOf(name: string, options: EnvOptions, limits: Limits): string | undefined {
  const { env = process.env } = options;
  const text = Object.hasOwn(env, name) ? env[name] : undefined;
  if (text === undefined || (text === '' && options.emptyIsUnset)) return undefined;
  const origin = originOfVariable(name);
  if (typeof text !== 'string') throw new ConfigError('the value is not a string', origin);
  if (Buffer.byteLength(text) > limits.maxBytes) throw pastLimit('maxBytes', limits, origin);
  return text;
}

function variableSource(
  caller: string,
  name: string,
  options: EnvOptions,
  read: (text: string, origin: Origin, limits: Limits) => Table,
): ConfigSource {
  if (typeof name !== 'string' || name === '') {
    throw badArgument(caller, 'name', "a variable's name", name);
  }
  checkEnvOptions(caller, options);
  const origin = originOfVariable(name);
  return memorySource(origin.source, ({ limits }) => {
    const text = textOf(name, options, limits);
    if (text !== undefined) return [read(text, origin, limits)];
    const code = 'ERR_CONFIG_ABSENT';
    throw new ConfigError('the environment variable is not set', { ...origin, code });
  });
}

function parseWith(parse: (text: string) => unknown, text: string, origin: Origin): unknown {
  let value: unknown;
  try {
    value = parse(text);
  } catch (error) {
    const { message, cause } = failureWithout([text], error);
    throw new ConfigError(`parse failed: ${message}`, { ...origin, cause });
  }
  if (isThenable(value)) {
    value.then(undefined, () => undefined);
    throw new TypeError('fromEnv: parse must not return a promise');
  }
  if (value === undefined || Number.isNaN(isDate(value) ? +value : value)) {
    throw new ConfigError(`parse gave ${value === undefined ? 'undefined' : 'NaN'}`, origin);
  }
  return value;
}

/**
 * One setting from one environment variable. It is absent if the variable is not set.
 *
 * Memory: the variable's text and its parsed value, during a load.
 *
 * @example
 * ```ts
 * import { fromEnv, loadConfig } from 'iterloom/config';
 *
 * const env = { PORT: '8080' }; // process.env by default
 * await loadConfig(fromEnv('PORT', { env })); // => { PORT: '8080' }
 * await loadConfig(fromEnv('PORT', { env, key: 'http.port', parse: Number })); // => { http: { port: 8080 } }
 * ```
 */
export function fromEnv(name: string, options: FromEnvOptions = {}): ConfigSource {
  checkOptions('fromEnv', options);
  const { key, parse = 'string' } = options;
  const keys = key === undefined ? [name] : toKeys('fromEnv', key);
  if (typeof parse !== 'function') {
    checkChoice('fromEnv', 'parse', parse, [...Object.keys(MODELS), 'json']);
  }
  const read = (text: string, origin: Origin, limits: Limits): Setting => {
    if (parse === 'json') return readJson(text, origin, limits);
    if (typeof parse === 'function')
      return toSetting(parseWith(parse, text, origin), origin, limits);
    return readLike(toSetting(MODELS[parse], origin, limits), text, origin, limits, '');
  };
  return variableSource('fromEnv', name, options, (...args) => under(keys, read(...args)));
}

/**
 * Settings from a JSON object in one environment variable. It is absent if the variable is not set.
 *
 * Memory: the variable's text and its parsed value, during a load.
 *
 * @throws TypeError for an empty name or an invalid option.
 * @throws ConfigError from the load, if the variable is not set, is past a limit or is not a JSON
 * object.
 *
 * @example
 * ```ts
 * import { fromEnvJson, loadConfig } from 'iterloom/config';
 *
 * const env = { APP_CONFIG: '{"db": {"port": 5432}}' }; // process.env by default
 * await loadConfig(fromEnvJson('APP_CONFIG', { env })); // => { db: { port: 5432 } }
 * ```
 */
export function fromEnvJson(name: string, options: EnvOptions = {}): ConfigSource {
  return variableSource('fromEnvJson', name, options, (text, origin, limits) =>
    requireTable(readJson(text, origin, limits)),
  );
}
