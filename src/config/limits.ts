import { checkLimit, checkOptions } from '../errors/checks.ts';
import { isError } from '../errors/is-error.ts';
import { ConfigError, type ConfigOrigin } from './config-error.ts';

/** Bounds on each source. Those given to a source override those given to the load. */
export interface ConfigLimits {
  /** The most bytes in a file, text, variable or response. The default is 16 MiB. */
  maxBytes?: number | undefined;
  /** The most levels of nesting, where the top level is the first. The default is 200. */
  maxDepth?: number | undefined;
  /** The most values that the aliases of a YAML text may stand for. The default is 100,000. */
  maxAliasValues?: number | undefined;
}

export type Limits = Record<keyof ConfigLimits, number>;

export const DEFAULT_LIMITS: Limits = { maxBytes: 2 ** 24, maxDepth: 200, maxAliasValues: 100_000 };

const EXCESSES = {
  maxBytes: (limit: number) => `larger than the limit of ${limit} bytes`,
  maxDepth: (limit: number) => `nested deeper than the depth limit of ${limit}`,
  maxAliasValues: (limit: number) => `aliases expand past the limit of ${limit} values`,
};

/** Checks an options argument, and gives the limits that it sets. */
export function limitsIn(name: string, options: ConfigLimits): Partial<Limits> {
  checkOptions(name, options);
  const limits: Partial<Limits> = {};
  for (const limit of Object.keys(EXCESSES) as (keyof Limits)[]) {
    if (options[limit] === undefined) continue;
    checkLimit(name, limit, options[limit], limit === 'maxDepth' ? 1 : 0);
    limits[limit] = options[limit];
  }
  return limits;
}

export function pastLimit(limit: keyof Limits, limits: Limits, origin: ConfigOrigin): ConfigError {
  const message = `${EXCESSES[limit](limits[limit])}; raise ${limit} to allow it`;
  return new ConfigError(message, { ...origin, code: 'ERR_CONFIG_LIMIT' });
}

/** The parsers recurse, so a `maxDepth` in the thousands may be more than the stack holds. */
export function withinStack<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(isError(cause) && cause.name === 'RangeError' && cause.message.includes('call stack')))
      throw cause;
    const code = 'ERR_CONFIG_LIMIT';
    throw new ConfigError('nested to a depth that the stack cannot hold', { source, code, cause });
  }
}
