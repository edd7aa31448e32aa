import { printParseErrorCode, visit } from 'jsonc-parser';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import {
  addEntry,
  exactInteger,
  leaf,
  type List,
  list,
  type Origin,
  type Setting,
  type Table,
  table,
} from '../setting.ts';
import type { Document } from './document.ts';

const FOREIGN_WORD = /^(NaN|Infinity|True|False|None|TRUE|FALSE|NULL|undefined)$/;

const PROBLEMS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'unexpected text; keys and strings need double quotes, and comments start with //',
  PropertyNameExpected: 'expected a key in double quotes',
  EndOfFileExpected: 'more text follows the end of the top-level value',
  InvalidEscapeCharacter: 'unknown escape in this string; write a backslash as \\\\',
  InvalidCharacter: 'a tab or other control character in this string must be escaped',
};

/** The value of a decimal number's text: a bigint for an integer that would lose digits. */
export function exactNumber(text: string, origin: Origin): number | bigint {
  const value = Number(text);
  if (!Number.isFinite(value)) throw new ConfigError('the number is too large', origin);
  return Number.isSafeInteger(value) || /[.e]/i.test(text) ? value : exactInteger(BigInt(text));
}

/** Reads JSON with comments and trailing commas. A text without a value is an empty table. */
export function parseJson(document: Document): Setting {
  const { text, limits } = document;
  const open: (Table | List)[] = [];
  let root: Setting = table(document.origin);
  let key = '';
  let keyOffset = 0;

  const originAt = (offset: number): Origin =>
    document.at(open.at(-1)?.kind === 'table' ? keyOffset : offset);
  const add = (setting: Setting): void => {
    const parent = open.at(-1);
    if (!parent) root = setting;
    else if (parent.kind === 'list') parent.items.push(setting);
    else addEntry(parent, key, setting);
  };
  const begin = (setting: Table | List): void => {
    add(setting);
    if (open.push(setting) > limits.maxDepth) throw pastLimit('maxDepth', limits, setting.origin);
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(table(originAt(offset))),
      onArrayBegin: (offset) => begin(list([], originAt(offset))),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name, offset) => ([key, keyOffset] = [name, offset]),
      onLiteralValue(value: unknown, offset, length) {
        const origin = originAt(offset);
        const isNumber = typeof value === 'number';
        add(
          leaf(isNumber ? exactNumber(text.slice(offset, offset + length), origin) : value, origin),
        );
      },
      onError(code, offset, length) {
        const name = printParseErrorCode(code);
        const isForeign = FOREIGN_WORD.test(text.slice(offset, offset + length));
        const problem = isForeign
          ? 'its only words are true, false and null, in lower case; it has no NaN or Infinity'
          : (PROBLEMS[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase());
        throw new ConfigError(`invalid JSON: ${problem}${document.hintAt(offset)}`, {
          ...document.at(offset),
          cause: new SyntaxError(name),
        });
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
}
