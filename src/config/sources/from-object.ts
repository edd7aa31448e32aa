import { badArgument, checkOptions } from '../../errors/checks.ts';
import { isUint8Array } from '../../values/built-ins.ts';
import { isObject } from '../../values/value-kinds.ts';
import {
  checkFormat,
  type ConfigFormat,
  type ConfigParser,
  contentOptions,
  type ContentOptions,
} from '../formats/content-options.ts';
import { type ConfigSource, memorySource, objectLayer } from '../source.ts';
import { readContent } from './read-content.ts';

/** Options of {@link fromObject}. */
export interface FromObjectOptions {
  /** What errors and explanations call the source. */
  name?: string | undefined;
}

/** Options of {@link fromText}. */
export interface FromTextOptions extends FromObjectOptions, Omit<ContentOptions, 'format'> {}

/**
 * Settings from an object, which each load copies. A key that is `undefined` counts as not set, so
 * command-line flags that were not given override nothing.
 *
 * Memory: a copy of `data` for each load.
 *
 * @example
 * ```ts
 * import { fromObject, loadConfig } from 'iterloom/config';
 *
 * const defaults = fromObject({ port: 80, debug: false }, { name: 'defaults' });
 * await loadConfig([defaults, fromObject({ port: undefined, debug: true })]); // => { port: 80, debug: true }
 * ```
 */
export function fromObject(data: object, options: FromObjectOptions = {}): ConfigSource {
  if (!isObject(data)) throw badArgument('fromObject', 'data', 'an object', data);
  checkOptions('fromObject', options);
  const { name = 'object' } = options;
  return memorySource(name, ({ limits }) => [objectLayer(data, name, limits)]);
}

/**
 * Settings from a text, or from the bytes of one. Without a `format`, the content decides.
 *
 * Memory: the text, and its settings during a load.
 *
 * @example
 * ```ts
 * import { fromText, loadConfig } from 'iterloom/config';
 *
 * await loadConfig(fromText('[db]\nport = 5432', 'toml')); // => { db: { port: 5432 } }
 * await loadConfig(fromText('[1, 2]', 'json')); // throws ConfigError
 * ```
 */
export function fromText(
  text: string | Uint8Array,
  format?: ConfigFormat | ConfigParser,
  options: FromTextOptions = {},
): ConfigSource {
  if (typeof text !== 'string' && !isUint8Array(text)) {
    throw badArgument('fromText', 'text', 'a string or bytes', text);
  }
  checkFormat('fromText', format);
  const own = { ...contentOptions('fromText', options), format };
  const { name: source = 'text' } = options;
  return memorySource(source, (loading) =>
    readContent(text, { source }, { ...loading.limits, ...own }, loading),
  );
}
