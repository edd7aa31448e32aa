import { isError } from '../errors/is-error.ts';
import { LibraryError } from '../errors/library-error.ts';

/**
 * Why configuration could not be loaded:
 * - `ERR_CONFIG_ABSENT`: no such file, directory or variable; HTTP 404 or 410.
 * - `ERR_CONFIG_UNREADABLE`: the source could not be read, as with no permission or no answer.
 * - `ERR_CONFIG_INVALID`: its content is malformed.
 * - `ERR_CONFIG_LIMIT`: it is past a limit of size, depth or aliases.
 * - `ERR_CONFIG_SCHEMA`: the merged result does not fit the schema.
 * - `ERR_CONFIG_ASYNC`: a sync function met a source or schema that has to wait.
 */
export type ConfigErrorCode =
  | 'ERR_CONFIG_ABSENT'
  | 'ERR_CONFIG_UNREADABLE'
  | 'ERR_CONFIG_INVALID'
  | 'ERR_CONFIG_LIMIT'
  | 'ERR_CONFIG_SCHEMA'
  | 'ERR_CONFIG_ASYNC';

/** Where something was written. */
export interface ConfigOrigin {
  /** A path as it was given, `$NAME` for a variable, a URL, or another source's name. */
  source: string;
  /** Counted from 1, where the parser knows it. */
  line?: number;
  /** Counted from 1, where the parser knows it. */
  column?: number;
}

/** A key that the schema refused. It has no `source` if nothing set it. */
export interface ConfigIssue extends Partial<ConfigOrigin> {
  /** The path as text, such as `db.hosts[0]`. It is empty for the whole configuration. */
  key: string;
  /** The keys and indexes that lead to the value. */
  path: (string | number)[];
  /** The schema's message, without any value from the environment. */
  message: string;
}

/** What a {@link ConfigError} is made with. */
export interface ConfigErrorOptions extends Partial<ConfigOrigin> {
  /** `'ERR_CONFIG_INVALID'` by default. */
  code?: ConfigErrorCode | undefined;
  /** The error behind this one. */
  cause?: unknown;
  /** The status of an HTTP response. */
  status?: number | undefined;
  /** The keys that the schema refused. */
  issues?: readonly ConfigIssue[] | undefined;
  /** The failures of the alternatives that were tried. */
  attempts?: readonly ConfigError[] | undefined;
}

/** Such as `app.yaml:3:5`, which editors and terminals can open. */
export function placeOf({ source, line, column }: Partial<ConfigOrigin>): string {
  return [source, line, column].filter((part) => part !== undefined).join(':');
}

/**
 * The one error of loading configuration. Its message opens with the source, line and column.
 *
 * @example
 * ```ts
 * import { ConfigError, fromText, loadConfig } from 'iterloom/config';
 *
 * const error = await loadConfig(fromText('a: 1\na: 2', 'yaml')).catch((e: unknown) => e);
 * if (!(error instanceof ConfigError)) throw new Error('expected a failure');
 * [error.code, error.line, error.column]; // => ['ERR_CONFIG_INVALID', 2, 1]
 * ```
 */
export class ConfigError extends LibraryError {
  override readonly name = 'ConfigError';
  /** The kind of failure. */
  readonly code: ConfigErrorCode;
  /** The source at fault. For a schema failure, that of the first key that has one. */
  declare readonly source?: string;
  /** Counted from 1, where the parser knows it. */
  declare readonly line?: number;
  /** Counted from 1, where the parser knows it. */
  declare readonly column?: number;
  /** The status of an HTTP response that was not 2xx. */
  declare readonly status?: number;
  /** Every key that the schema refused. */
  declare readonly issues: readonly ConfigIssue[];
  /** The failure of each alternative that was tried. */
  declare readonly attempts: readonly ConfigError[];

  constructor(message: string, options: ConfigErrorOptions = {}) {
    const { code = 'ERR_CONFIG_INVALID', cause, issues = [], attempts = [] } = options;
    const place = issues.length > 0 ? '' : placeOf(options);
    super(place ? `${place}: ${message}` : message, cause === undefined ? {} : { cause });
    this.code = code;
    for (const field of ['source', 'line', 'column', 'status'] as const) {
      if (options[field] !== undefined) Object.assign(this, { [field]: options[field] });
    }
    // The message lists these, so that printing the error need not do so again.
    Object.defineProperties(this, { issues: { value: issues }, attempts: { value: attempts } });
  }

  /** @internal */
  override get iterloomClass(): string {
    return 'ConfigError';
  }
}

export const isAbsence = (error: ConfigError): boolean => error.code === 'ERR_CONFIG_ABSENT';

export const messageOf = (error: unknown): string =>
  isError(error) ? error.message : String(error);

export const bulleted = (lines: readonly string[]): string =>
  lines.map((line) => `\n  - ${line.replaceAll('\n', '\n    ')}`).join('');

/** The error for alternatives that all failed. It is an absence only if each of them is. */
export function allFailed(source: string, summary: string, attempts: ConfigError[]): ConfigError {
  const cause = attempts.find((attempt) => !isAbsence(attempt)) ?? attempts[0];
  const list = bulleted(attempts.map((attempt) => attempt.message));
  return new ConfigError(`${summary}:${list}`, { source, code: cause.code, cause, attempts });
}
