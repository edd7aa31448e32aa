import { badArgument } from '../errors/checks.ts';
import type { Steps } from '../fs/steps.ts';
import { bulleted, ConfigError, type ConfigIssue, placeOf } from './config-error.ts';
import { failureWithout, HIDDEN, redact, secretsIn, TELLING_LENGTH } from './redaction.ts';
import { childOf, keyText, type Setting, type Table, toData } from './setting.ts';
import { type Loading, settle } from './source.ts';

/** What a Standard Schema's `validate` gives. */
export type ConfigSchemaResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The part of a Standard Schema that is used. Zod's, Valibot's and ArkType's schemas have it. */
export interface ConfigSchema<T = unknown> {
  /** The standard's one property. */
  readonly '~standard': {
    readonly validate: (value: unknown) => ConfigSchemaResult<T> | Promise<ConfigSchemaResult<T>>;
  };
}

type SchemaIssue = NonNullable<ConfigSchemaResult<unknown>['issues']>[number];

/** Valibot ends a message with the value as its pipeline has changed it. Zod names only a type. */
const RECEIVED = /(?<=\breceived )(?!(string|number|boolean|bigint|array|object|null|NaN)$).+/is;

export function checkSchema(name: string, schema: unknown): void {
  const standard = (Object(schema) as Partial<ConfigSchema>)['~standard'];
  if (schema === undefined || typeof standard?.validate === 'function') return;
  throw badArgument(name, 'schema', 'a Standard Schema', schema);
}

function toIssue(issue: SchemaIssue, root: Table, telling: readonly string[]): ConfigIssue {
  const path = Array.from(issue.path ?? [], (step) => {
    const key = typeof step === 'object' ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });
  // A schema may look inside a value that it has split or parsed: the way then ends at that value.
  const setting = path.reduce<Setting | undefined>(
    (outer, key) => (outer?.kind === 'leaf' ? outer : childOf(outer, key)),
    root,
  );
  const isSensitive = setting?.kind === 'leaf' && setting.origin.sensitive;
  const text = isSensitive ? issue.message.replace(RECEIVED, HIDDEN) : issue.message;
  const message = redact(text, [...telling, ...(setting ? secretsIn(setting) : [])]);
  const found = { key: keyText(path), path, message };
  if (!setting || setting === root) return found;
  const { source, line, column } = setting.origin;
  return line === undefined ? { ...found, source } : { ...found, source, line, column };
}

/** Zod reports keys that it does not know at their parent, but each has a source of its own. */
function byKey(issue: SchemaIssue): SchemaIssue[] {
  const { code, keys } = issue as { code?: unknown; keys?: string[] };
  if (code !== 'unrecognized_keys' || !keys) return [issue];
  return keys.map((key) => ({ message: 'Unrecognized key', path: [...(issue.path ?? []), key] }));
}

function lineFor(issue: ConfigIssue): string {
  if (issue.path.length === 0) return issue.message;
  const place = issue.source === undefined ? 'not set by any source' : `set by ${placeOf(issue)}`;
  return `${issue.key}: ${issue.message} (${place})`;
}

/** Gives the schema's output for the merged tree. */
export function* validate<T>(schema: ConfigSchema<T>, root: Table, loading: Loading): Steps<T> {
  const code = 'ERR_CONFIG_SCHEMA';
  let result: ConfigSchemaResult<T>;
  try {
    result = yield* settle('schema', loading, () => schema['~standard'].validate(toData(root)));
  } catch (error) {
    loading.signal?.throwIfAborted();
    if (error instanceof ConfigError) throw error;
    const { message, cause } = failureWithout(secretsIn(root), error);
    throw new ConfigError(`it threw: ${message}`, { source: 'schema', code, cause });
  }
  if (!result.issues) return result.value;
  const telling = [...secretsIn(root)].filter((secret) => secret.length >= TELLING_LENGTH);
  const issues = [...result.issues].flatMap(byKey).map((issue) => toIssue(issue, root, telling));
  const { source, line, column } = issues.find((issue) => issue.source !== undefined) ?? {};
  const message = `the configuration does not fit its schema:${bulleted(issues.map(lineFor))}`;
  throw new ConfigError(message, { code, issues, source, line, column });
}
