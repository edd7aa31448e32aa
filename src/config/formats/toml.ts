import { parse, TomlDate, TomlError } from 'smol-toml';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import { childrenOf, type Setting, toSetting } from '../setting.ts';
import type { Document } from './document.ts';

/** Reads TOML. The parser gives the lines of errors, but not those of keys. */
export function parseToml(document: Document): Setting {
  const { text, origin, limits } = document;
  const options = { integersAsBigInt: 'asNeeded', maxDepth: limits.maxDepth } as const;
  try {
    const root = toSetting(parse(text, options), origin, limits);
    const exposed = exposeImpossibleDates(text);
    if (convertDates(root) && exposed !== text) parse(exposed, options);
    return root;
  } catch (error) {
    throw error instanceof TomlError ? explain(error, document) : error;
  }
}

/** The parser reads 30 February as a day in March. Day 99 it refuses, where that is a date. */
function exposeImpossibleDates(text: string): string {
  return text.replace(/(\d{4}-\d\d-)(29|30|31)/g, (date: string, month: string, day: string) =>
    new Date(date).getUTCDate() === Number(day) ? date : `${month}${Number(day) + 68}`,
  );
}

/** Only a time with an offset is an instant; the rest stay text. Gives whether there was a date. */
function convertDates(setting: Setting): boolean {
  if (setting.kind === 'leaf' && setting.value instanceof TomlDate) {
    const date = setting.value;
    setting.value = date.isLocal() ? date.toISOString().replace('.000', '') : new Date(+date);
    return true;
  }
  let hasDate = false;
  for (const [, child] of childrenOf(setting)) hasDate = convertDates(child) || hasDate;
  return hasDate;
}

function explain({ message, line, column }: TomlError, document: Document): ConfigError {
  const origin = { ...document.origin, line, column };
  // The rest of the message quotes the lines around the fault, which may hold secrets.
  const problem = message.split('\n', 1)[0].replace('Invalid TOML document: ', '');
  if (problem.includes('excessively nested')) return pastLimit('maxDepth', document.limits, origin);
  const lineStart = document.text.split('\n', line - 1).reduce((at, s) => at + s.length + 1, 0);
  const hint = document.hintAt(lineStart + column - 1) || adviceFor(problem);
  const cause = new SyntaxError(problem);
  return new ConfigError(`invalid TOML: ${problem}${hint}`, { ...origin, cause });
}

function adviceFor(problem: string): string {
  if (problem.includes('redefine')) return ' (duplicate key)';
  if (problem.includes('escape')) return ' (text with backslashes goes in single quotes)';
  return /invalid value|numeric|leading zero/.test(problem) ? ' (text needs quotes)' : '';
}
