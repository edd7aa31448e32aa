import { checkFunction, checkOptions, describe } from '../../errors/checks.ts';
import { isPlainObject } from '../../values/value-kinds.ts';
import { ConfigError, messageOf } from '../config-error.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { checkSource, type ConfigSource } from '../source.ts';
import { firstOf, merged, nested, optional } from './combinators.ts';
import { fromDirectory } from './from-directory.ts';
import { fromEnvPrefix } from './from-env-prefix.ts';
import { fromEnv, fromEnvJson } from './from-env.ts';
import { fromFile } from './from-file.ts';
import { fromHttp } from './from-http.ts';
import { fromObject, fromText } from './from-object.ts';
import { fromSecrets } from './from-secrets.ts';

/** Options of {@link fromDescription}. */
export interface FromDescriptionOptions {
  /** Further types, or replacements for built-in ones. Each makes a source from its fields. */
  types?: Readonly<Record<string, (fields: Record<string, unknown>) => ConfigSource>> | undefined;
}

/** The functions check their own arguments, so the fields reach them untyped. */
type Fields = Record<string, never>;

interface SourceType {
  required: string[];
  others: string[];
  make: (fields: Fields, options: Fields) => ConfigSource;
}

const CONTENT = [
  'format',
  'encoding',
  'documents',
  'tags',
  'expand',
  ...Object.keys(DEFAULT_LIMITS),
];

const define = (required: string[], others: string[], make: SourceType['make']): SourceType => ({
  required,
  others,
  make,
});

const TYPES: Record<string, SourceType> = {
  object: define(['data'], ['name'], (f, options) => fromObject(f.data, options)),
  text: define(['text'], ['name', ...CONTENT], (f, { format, ...options }) =>
    fromText(f.text, format, options),
  ),
  file: define(['path'], CONTENT, (f, options) => fromFile(f.path, options)),
  directory: define(['path'], ['recursive', 'extensions', 'onFail', ...CONTENT], (f, options) =>
    fromDirectory(f.path, options),
  ),
  secrets: define(['path'], ['recursive', 'encoding', 'maxBytes'], (f, options) =>
    fromSecrets(f.path, options),
  ),
  env: define(['name'], ['key', 'parse', 'emptyIsUnset'], (f, options) => fromEnv(f.name, options)),
  envJson: define(['name'], ['emptyIsUnset'], (f, options) => fromEnvJson(f.name, options)),
  envPrefix: define(['prefix'], ['separator', 'emptyIsUnset'], (f, options) =>
    fromEnvPrefix(f.prefix, options),
  ),
  http: define(['url'], ['method', 'headers', 'body', 'timeout', ...CONTENT], (f, options) =>
    fromHttp(f.url, options),
  ),
  firstOf: define(['sources'], [], (f) => firstOf(f.sources)),
  merged: define(['sources'], ['onFail'], (f, options) => merged(f.sources, options)),
  optional: define(['source'], ['ignoreInvalid'], (f, options) => optional(f.source, options)),
  nested: define(['key', 'source'], [], (f) => nested(f.key, f.source)),
};

function checkFields(type: string, fields: object, source: string): void {
  const { required, others } = TYPES[type];
  const known = [...required, ...others];
  const stray = Object.keys(fields).find((field) => !known.includes(field));
  if (stray !== undefined) {
    const message = `${type} has no field ${describe(stray)}; it has ${known.join(', ')}`;
    throw new ConfigError(message, { source });
  }
  const missing = required.find((field) => !Object.hasOwn(fields, field));
  if (missing) throw new ConfigError(`${type} needs the field "${missing}"`, { source });
}

/**
 * Builds sources from plain data, and never evaluates code. An object has a `type`, such as
 * `'file'` for `fromFile`, beside that function's arguments and options by name. An array merges
 * its items. A description can name any file, variable or URL, so trust it as you would a program.
 *
 * Memory: one source for each item described. Nothing is read until a load.
 *
 * @throws ConfigError at the call for an unknown type or field, naming its place.
 *
 * @example
 * ```ts
 * import { fromDescription, loadConfig } from 'iterloom/config';
 *
 * const source = fromDescription([
 *   { type: 'object', data: { port: 80 } },
 *   { type: 'optional', source: { type: 'file', path: 'local.yaml' } },
 * ]);
 * await loadConfig(source); // => { port: 80 }
 * fromDescription({ type: 'file', paht: 'app.yaml' }); // throws ConfigError
 * ```
 */
export function fromDescription(data: unknown, options: FromDescriptionOptions = {}): ConfigSource {
  checkOptions('fromDescription', options);
  const { types = {} } = options;
  for (const [type, make] of Object.entries(types)) {
    checkFunction('fromDescription', `types.${type}`, make);
  }

  const buildAll = (items: unknown, source: string, depth: number): ConfigSource[] => {
    if (!Array.isArray(items)) throw new ConfigError('expected an array of sources', { source });
    return items.map((item, index) => build(item, `${source}[${index}]`, depth + 1));
  };
  const build = (item: unknown, source: string, depth: number): ConfigSource => {
    if (depth > DEFAULT_LIMITS.maxDepth) {
      const message = `sources are nested past a depth of ${DEFAULT_LIMITS.maxDepth}`;
      throw new ConfigError(message, { source: 'description', code: 'ERR_CONFIG_LIMIT' });
    }
    if (Array.isArray(item)) return merged(buildAll(item, source, depth));
    if (!isPlainObject(item) || typeof item.type !== 'string') {
      throw new ConfigError('expected an object with a "type", or an array', { source });
    }
    const { type, ...fields } = item as { type: string } & Record<string, unknown>;
    try {
      if (Object.hasOwn(types, type)) {
        const made = types[type](fields);
        checkSource('fromDescription', `the result of types.${type}`, made);
        return made;
      }
      if (!Object.hasOwn(TYPES, type)) {
        const known = Object.keys({ ...TYPES, ...types }).join(', ');
        throw new ConfigError(`unknown type ${describe(type)}; the types are ${known}`, { source });
      }
      checkFields(type, fields, source);
      if ('source' in fields) fields.source = build(fields.source, `${source}.source`, depth + 1);
      if ('sources' in fields)
        fields.sources = buildAll(fields.sources, `${source}.sources`, depth);
      const { others, make } = TYPES[type];
      const given = Object.entries(fields).filter(([field]) => others.includes(field));
      return make(fields as Fields, Object.fromEntries(given) as Fields);
    } catch (cause) {
      throw cause instanceof ConfigError
        ? cause
        : new ConfigError(messageOf(cause), { source, cause });
    }
  };
  return build(data, 'description', 1);
}
