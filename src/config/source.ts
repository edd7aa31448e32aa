import { unlessAborted } from '../engine/unless-aborted.ts';
import { badArgument } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { isMissing } from '../fs/file-errors.ts';
import { type FilePath, toPath } from '../fs/file-path.ts';
import { awaitSteps, runSteps, step, type Steps } from '../fs/steps.ts';
import { isObject } from '../values/value-kinds.ts';
import { ConfigError, messageOf } from './config-error.ts';
import { DEFAULT_LIMITS, type Limits, withinStack } from './limits.ts';
import { type ArrayRule, mergeLayers } from './merge-layers.ts';
import { requireTable, type Table, toData, toSetting } from './setting.ts';
import { Shape } from './shape.ts';

/** What a source's `load` is given. */
export interface ConfigContext {
  /** Whether the caller cannot wait, as in `loadConfigSync`. */
  readonly isSync: boolean;
  /** Aborts when the result is no longer wanted. */
  readonly signal: AbortSignal | undefined;
  /** A copy of what the layers before this one come to. */
  readonly earlier: Record<string, unknown>;
  /** Names a file for `watchConfig` to follow, and gives back its path. */
  readonly include: (path: FilePath) => string;
}

/** One layer of configuration. Any object with a `load` method is one. */
export interface ConfigSource {
  /** What errors and explanations call it. */
  readonly name?: string;
  /** Gives an object of settings, or `undefined` if the source is absent. */
  load(context: ConfigContext): object | undefined | PromiseLike<object | undefined>;
}

/** One source, or several of which the later win. */
export type ConfigSources = ConfigSource | readonly ConfigSource[];

/** The state of one load, as a source sees it. */
export interface Loading {
  isSync: boolean;
  signal?: AbortSignal;
  limits: Limits;
  arrays: ArrayRule;
  /** Merges the layers so far into a tree that the caller may change. */
  earlier: () => Table;
  /** What the schema expects at the place where this source's settings go. */
  shape: () => Shape;
  onSkip?: (error: ConfigError) => unknown;
  /** Told of each path that the result depends on. */
  onFile?: (path: string) => void;
  /** Given the bytes of each file, and gives those to use in their place. */
  onContent?: (path: string, bytes: Uint8Array) => Uint8Array;
  /** Told that the result depends on something that only loading again can check. */
  onRemote?: () => void;
}

type Reader = (loading: Loading) => Steps<Table[]>;

/** The loads behind the contexts, for a user's source that hands its context to one of ours. */
const loadings = new WeakMap<ConfigContext, Loading>();

export function startLoading(isSync: boolean): Loading {
  const arrays = 'replace';
  return {
    isSync,
    limits: DEFAULT_LIMITS,
    arrays,
    earlier: () => mergeLayers([], arrays),
    shape: () => Shape.of(undefined),
  };
}

/** A source of this library: it gives layers that know their lines, in sync and async loads alike. */
export class LayeredSource implements ConfigSource {
  readonly name: string;
  readonly read: Reader;

  constructor(name: string, read: Reader) {
    this.name = name;
    this.read = read;
  }

  load(context: ConfigContext): object | Promise<object> {
    const loading = loadings.get(context) ?? startLoading(false);
    const merge = (layers: Table[]): object => toData(mergeLayers(layers, loading.arrays));
    const steps = this.read(loading);
    return loading.isSync ? merge(runSteps(steps)) : awaitSteps(steps).then(merge);
  }
}

/** A source that reads nothing from outside the process. */
export function memorySource(name: string, read: (loading: Loading) => Table[]): ConfigSource {
  return new LayeredSource(name, (loading) => {
    const work = (): Table[] => withinStack(name, () => read(loading));
    return step(work, work);
  });
}

export function checkSource(name: string, param: string, source: unknown): void {
  if (typeof (Object(source) as Partial<ConfigSource>).load === 'function') return;
  // A string here may be a URL with a password, so only its type is named.
  const expected = 'a source, such as fromFile(path), or an object with a load method';
  throw new TypeError(`${name}: ${param} must be ${expected}, got type ${typeof source}`);
}

export function toSources(name: string, sources: ConfigSources): ConfigSource[] {
  const all = [sources].flat();
  all.forEach((source, index) => checkSource(name, `sources[${index}]`, source));
  return all;
}

/** Checks a key argument: text with dots between the levels, or an array of exact keys. */
export function toKeys(name: string, key: unknown): string[] {
  const keys: unknown = typeof key === 'string' ? key.split('.') : key;
  const isKey = (part: unknown): boolean => typeof part === 'string' && part !== '';
  if (Array.isArray(keys) && keys.length > 0 && keys.every(isKey)) return [...(keys as string[])];
  throw badArgument(name, 'key', 'like "db.host", or an array of keys', key);
}

export function nameOf(source: ConfigSource): string {
  const className = (source.constructor as { name: string } | undefined)?.name;
  return source.name ?? (className && className !== 'Object' ? className : 'custom source');
}

export function needsWaiting(source: string): ConfigError {
  const message = 'it is async, so a sync load cannot use it; use loadConfig';
  return new ConfigError(message, { source, code: 'ERR_CONFIG_ASYNC' });
}

/** Calls users' code, which may give a promise only in an async load. An abort ends the wait. */
export function settle<T>(
  source: string,
  { signal }: Loading,
  work: () => T | PromiseLike<T>,
): Steps<T> {
  const now = (): T => {
    const result = work();
    if (!isThenable(result)) return result;
    result.then(undefined, () => undefined);
    throw needsWaiting(source);
  };
  return step(now, () => unlessAborted(work(), signal));
}

/** The layer for an object of settings, which may be an instance of a class. */
export function objectLayer(data: unknown, source: string, limits: Limits): Table {
  const isRecord = isObject(data) && Object.prototype.toString.call(data) === '[object Object]';
  return withinStack(source, () =>
    requireTable(toSetting(isRecord ? { ...data } : data, { source }, limits)),
  );
}

function* readCustom(custom: ConfigSource, loading: Loading): Steps<Table[]> {
  const source = nameOf(custom);
  const context: ConfigContext = {
    isSync: loading.isSync,
    signal: loading.signal,
    get earlier() {
      return toData(loading.earlier());
    },
    include(given) {
      const path = toPath('include', given);
      loading.onFile?.(path);
      return path;
    },
  };
  loadings.set(context, loading);
  loading.onRemote?.();
  try {
    const data = yield* settle(source, loading, () => custom.load(context));
    if (data !== undefined) return [objectLayer(data, source, loading.limits)];
  } catch (cause) {
    loading.signal?.throwIfAborted();
    if (cause instanceof ConfigError) throw cause;
    const code = isMissing(cause) ? 'ERR_CONFIG_ABSENT' : 'ERR_CONFIG_UNREADABLE';
    throw new ConfigError(messageOf(cause), { source, code, cause });
  }
  throw new ConfigError('it is absent', { source, code: 'ERR_CONFIG_ABSENT' });
}

export function readSource(source: ConfigSource, loading: Loading): Steps<Table[]> {
  loading.signal?.throwIfAborted();
  return source instanceof LayeredSource ? source.read(loading) : readCustom(source, loading);
}
