import { basename, extname } from 'node:path';
import { checkChoice } from '../../errors/checks.ts';
import { encodingName } from '../../text/codecs.ts';
import { decodeText } from '../../text/decode-text.ts';
import { bulleted, ConfigError } from '../config-error.ts';
import { type ConfigLimits, type Limits, limitsIn, pastLimit, withinStack } from '../limits.ts';
import { type Origin, requireTable, type Table } from '../setting.ts';
import { Document } from './document.ts';
import { parseEnv } from './env.ts';
import { parseJson } from './json.ts';
import { parseToml } from './toml.ts';
import { parseYaml } from './yaml.ts';

/** A format of configuration. `'json'` allows comments and trailing commas. */
export type ConfigFormat = 'json' | 'yaml' | 'toml' | 'env';

/** How a source's content is read. */
export interface ContentOptions extends ConfigLimits {
  /** By default the name's extension decides, and failing that the content. */
  format?: ConfigFormat | undefined;
  /** Such as `'windows-1252'`. UTF-8, UTF-16 and UTF-32 are recognised without it. */
  encoding?: string | undefined;
}

export type Reading = ContentOptions & Limits;

const PARSERS = { json: parseJson, yaml: parseYaml, toml: parseToml, env: parseEnv };

const EXTENSIONS = new Map<string, ConfigFormat>([
  ['.json', 'json'],
  ['.jsonc', 'json'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.toml', 'toml'],
  ['.env', 'env'],
]);

/**
 * The formats to try for each way that a text can open. Trying all four on everything would let
 * YAML, which takes nearly anything, misread JSON or TOML that has a slip in it.
 */
const OPENINGS: [opening: RegExp, formats: ConfigFormat[]][] = [
  [/^(\{\s*(["/}]|$)|\/[/*])/, ['json']],
  [/^\[/, ['toml', 'json']],
  [/^(export[ \t]+[\w.-]+|[A-Z_][A-Z\d_]*)=/, ['env', 'toml']],
  [/^([\w.-]+=|[A-Z_][A-Z\d_]*[ \t]+=)/, ['toml', 'env']],
  [/^([\w.\- \t]|"[^"\n]*"|'[^'\n]*')+=/, ['toml']],
];
const OPENING_LENGTH = 1000;

/** Checks a source's options, and gives those that are set. */
export function contentOptions(name: string, options: ContentOptions): ContentOptions {
  const checked: ContentOptions = limitsIn(name, options);
  const { format, encoding } = options;
  if (format !== undefined) {
    checkChoice(name, 'format', format, Object.keys(PARSERS));
    checked.format = format;
  }
  if (encoding !== undefined) checked.encoding = encodingName(name, encoding);
  return checked;
}

/** The format that a file's name shows. `.env` and `.env.local` have no extension of their own. */
export function formatOfName(path: string): ConfigFormat | undefined {
  const name = basename(path).toLowerCase();
  return EXTENSIONS.get(extname(name)) ?? (/^\.env($|[.-])/.test(name) ? 'env' : undefined);
}

function decode(bytes: Uint8Array, origin: Origin, encoding: string | undefined): string {
  try {
    return decodeText(bytes, { encoding, name: origin.source }).text;
  } catch (cause) {
    const message =
      `the text is not valid ${encoding ?? 'UTF-8 or UTF-16'}; ` +
      `save it as UTF-8, or set the encoding option (such as 'windows-1252')`;
    throw new ConfigError(message, { ...origin, line: (cause as { line?: number }).line, cause });
  }
}

/** Reads a text, or the bytes of one, in which no control character but white space may occur. */
export function toDocument(
  content: string | Uint8Array,
  origin: Origin,
  reading: Reading,
): Document {
  if (Buffer.byteLength(content) > reading.maxBytes) throw pastLimit('maxBytes', reading, origin);
  const text = typeof content === 'string' ? content : decode(content, origin, reading.encoding);
  // Old Windows tools, such as `copy a+b`, end a file with Ctrl-Z.
  const document = new Document(text.endsWith('\x1a') ? text.slice(0, -1) : text, origin, reading);
  // eslint-disable-next-line no-control-regex -- They are what it looks for.
  const control = document.text.search(/[\0-\x08\x0e-\x1a\x1c-\x1f]/);
  if (control < 0) return document;
  const message = 'a control character is here; the data is binary, damaged or in another encoding';
  throw new ConfigError(message, document.at(control));
}

function likelyFormats(text: string): ConfigFormat[] {
  const start = /^[ \t]*[^\s#]/m.exec(text)?.index ?? 0;
  const opening = text.slice(start, start + OPENING_LENGTH).trimStart();
  return OPENINGS.find(([pattern]) => pattern.test(opening))?.[1] ?? ['yaml'];
}

function parseAs(format: ConfigFormat, document: Document): Table {
  return requireTable(withinStack(document.origin.source, () => PARSERS[format](document)));
}

/** Reads one layer. Without a format, it tries those that the text could be. */
export function parseContent(
  content: string | Uint8Array,
  origin: Origin,
  reading: Reading,
): Table {
  const document = toDocument(content, origin, reading);
  if (reading.format) return parseAs(reading.format, document);
  const attempts: ConfigError[] = [];
  const formats = likelyFormats(document.text);
  for (const format of formats) {
    try {
      return parseAs(format, document);
    } catch (error) {
      if (!(error instanceof ConfigError) || error.code === 'ERR_CONFIG_LIMIT') throw error;
      attempts.push(error);
    }
  }
  const [cause] = attempts;
  const message =
    'not readable as JSON, YAML, TOML or .env; the format option says which it is meant to be:' +
    bulleted(attempts.map((attempt, index) => `as ${formats[index]}: ${attempt.message}`));
  const { line, column } = cause;
  throw new ConfigError(message, { ...origin, line, column, cause, attempts });
}
