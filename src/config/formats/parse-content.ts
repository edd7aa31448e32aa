import { bulleted, ConfigError } from '../config-error.ts';
import { withinStack } from '../limits.ts';
import { type Origin, requireTable, type Table } from '../setting.ts';
import { objectLayer } from '../source.ts';
import { callOption } from './call-option.ts';
import type { ConfigFormat, ConfigParser, Reading } from './content-options.ts';
import type { Document } from './document.ts';
import { parseEnv } from './env.ts';
import { formatsBeforeIni, guessFormats } from './guess-formats.ts';
import { parseIni } from './ini.ts';
import { parseJson } from './json.ts';
import { parseJson5 } from './json5.ts';
import { hasOnlyLiteralLines } from './literal-lines.ts';
import { isLoneValue, isOneLine, loneValueError, SECRETS_ADVICE } from './lone-value.ts';
import { toDocument } from './to-document.ts';
import { parseToml } from './toml.ts';
import { parseYaml } from './yaml.ts';

const PARSERS = {
  json: parseJson,
  json5: parseJson5,
  toml: parseToml,
  ini: parseIni,
  env: parseEnv,
};

function parseAs(format: ConfigFormat, document: Document, reading: Reading): Table[] {
  return withinStack(document.origin.source, () =>
    format === 'yaml'
      ? parseYaml(document, { ...reading, isGuess: !reading.format })
      : [requireTable(PARSERS[format](document))],
  );
}

function parseWith(parser: ConfigParser, { text, origin, limits }: Document): Table[] {
  const data = callOption('format', origin, () => parser(text));
  const isEmpty = (data === undefined || data === null) && text.trim() === '';
  return [objectLayer(isEmpty ? {} : data, origin.source, limits)];
}

/** The layers from the first format that fits. The error of each before it goes to `attempts`. */
function tryEach(
  formats: ConfigFormat[],
  document: Document,
  reading: Reading,
  attempts: ConfigError[] = [],
): Table[] | undefined {
  for (const format of formats) {
    try {
      return parseAs(format, document, reading);
    } catch (error) {
      if (!(error instanceof ConfigError) || error.code === 'ERR_CONFIG_LIMIT') throw error;
      attempts.push(error);
    }
  }
  return undefined;
}

function parseByGuess(document: Document, reading: Reading): Table[] {
  const { mayBeSecret } = reading;
  if (isLoneValue(document, mayBeSecret)) throw loneValueError(document);
  const attempts: ConfigError[] = [];
  const formats = guessFormats(document.text);
  const layers = tryEach(formats, document, reading, attempts);
  if (layers) return layers;
  if (mayBeSecret && isOneLine(document)) throw loneValueError(document);
  const [cause] = attempts;
  const advice = mayBeSecret ? ` (${SECRETS_ADVICE})` : '';
  const message =
    'not readable as JSON, YAML, TOML or .env; the format option says which it is meant to be, ' +
    `and also takes 'json5', 'ini' or a parser${advice}:` +
    bulleted(attempts.map((attempt, index) => `as ${formats[index]}: ${attempt.message}`));
  const { line, column } = cause;
  throw new ConfigError(message, { ...document.origin, line, column, cause, attempts });
}

/** A file with the name of a program is read only if it holds nothing but data. */
function refuseCode(document: Document, reading: Reading, extension: string): void {
  if (hasOnlyLiteralLines(document.text) || tryEach(['json', 'toml'], document, reading)) return;
  const message =
    `this ${extension} file is code, which is never run; import it and pass the result to ` +
    'fromObject, or set the format option if it holds only data';
  throw new ConfigError(message, document.origin);
}

/** Reads a text as layers. Without a format, it tries those that the text could be. */
export function parseContent(
  content: string | Uint8Array,
  origin: Origin,
  reading: Reading,
): Table[] {
  const document = toDocument(content, origin, reading);
  const { format } = reading;
  if (typeof format === 'function') return parseWith(format, document);
  if (format) return parseAs(format, document, reading);
  if (reading.codeExtension) refuseCode(document, reading, reading.codeExtension);
  if (!reading.isNamedIni) return parseByGuess(document, reading);
  return (
    tryEach(formatsBeforeIni(document.text), document, reading) ?? parseAs('ini', document, reading)
  );
}
