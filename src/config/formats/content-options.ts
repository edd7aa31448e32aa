import { badArgument, checkChoice, checkFlags } from '../../errors/checks.ts';
import { encodingName } from '../../text/codecs.ts';
import { isObject, isPlainObject } from '../../values/value-kinds.ts';
import { type ConfigLimits, type Limits, limitsIn } from '../limits.ts';

/** A format of configuration. `'json'` allows comments and trailing commas. */
export type ConfigFormat = 'json' | 'json5' | 'yaml' | 'toml' | 'ini' | 'env';

/**
 * A parser of your own, which returns an object of settings. The text has been decoded, has no
 * byte-order mark, and its lines end in `\n`.
 */
export type ConfigParser = (text: string) => unknown;

/** How a source's content is read. */
export interface ContentOptions extends ConfigLimits {
  /** A format, or a parser. By default the name's extension decides, and failing that the content. */
  format?: ConfigFormat | ConfigParser | undefined;
  /** Such as `'windows-1252'`. UTF-8, UTF-16 and UTF-32 are recognised without it. */
  encoding?: string | undefined;
  /**
   * Reads YAML that has several documents: `'merge'` merges them all in order, and a function picks
   * those to merge. Empty documents are not counted. By default a second document is an error.
   */
  documents?: 'merge' | ((document: Record<string, unknown>, index: number) => boolean) | undefined;
  /**
   * The meaning of YAML tags, by names such as `'!reset'`. `'unset'` removes the key from the earlier
   * layers, and `'replace'` overrides their value without merging. A function is given the tagged
   * value and returns the one to use, or `undefined` to set nothing.
   */
  tags?:
    | Readonly<
        Record<string, 'unset' | 'replace' | { convert(value: unknown): unknown }['convert']>
      >
    | undefined;
  /**
   * Replaces `${NAME}` and `${NAME:-default}` in values with a top-level key of the same text, or
   * else an environment variable. An unset name or a cycle is an error. The default is false.
   */
  expand?: boolean | undefined;
  /** The variables for `expand`, in place of `process.env`. */
  env?: Readonly<Record<string, unknown>> | undefined;
}

export interface Reading extends Omit<ContentOptions, keyof Limits>, Limits {
  /** Whether the name ends in `.ini`, which is also given to files of other formats. */
  isNamedIni?: boolean;
  /** The name's extension, if it is that of a program. */
  codeExtension?: string;
  /** Whether the file was found in a directory, which may be a mount of secrets. */
  mayBeSecret?: boolean;
}

const FORMATS: ConfigFormat[] = ['json', 'json5', 'yaml', 'toml', 'ini', 'env'];

function checkChoiceOrFunction(
  name: string,
  param: string,
  value: unknown,
  choices: string[],
): void {
  if (typeof value !== 'function') checkChoice(name, param, value, choices);
}

export function checkFormat(name: string, format: unknown): void {
  if (format !== undefined) checkChoiceOrFunction(name, 'format', format, FORMATS);
}

function checkTags(name: string, tags: unknown): void {
  if (!isPlainObject(tags))
    throw badArgument(name, 'tags', 'an object with a key for each tag', tags);
  for (const [tag, rule] of Object.entries(tags)) {
    if (!tag.startsWith('!'))
      throw badArgument(name, 'each key of tags', 'a tag, such as "!reset"', tag);
    checkChoiceOrFunction(name, `tags["${tag}"]`, rule, ['unset', 'replace']);
  }
}

/** Checks a source's options, and gives those that are set. */
export function contentOptions(name: string, options: ContentOptions): Partial<Reading> {
  const limits = limitsIn(name, options);
  const { format, encoding, documents, tags, expand, env } = options;
  checkFormat(name, format);
  if (documents !== undefined) checkChoiceOrFunction(name, 'documents', documents, ['merge']);
  if (tags !== undefined) checkTags(name, tags);
  checkFlags(name, options, ['expand']);
  if (env !== undefined && !isObject(env)) throw new TypeError(`${name}: env must be an object`);
  const checked: Partial<Reading> = { ...limits, format, documents, tags, expand, env };
  if (encoding !== undefined) checked.encoding = encodingName(name, encoding);
  return checked;
}
