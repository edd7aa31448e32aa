import { printParseErrorCode, visit } from 'jsonc-parser';
import { ConfigError } from '../config-error.ts';
import { exactInteger, type Origin, type Setting } from '../setting.ts';
import type { Document } from './document.ts';
import { TreeBuilder } from './tree-builder.ts';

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
  const { text } = document;
  const tree = new TreeBuilder(document);
  visit(
    text,
    {
      onObjectBegin: (offset) => tree.begin('table', offset),
      onArrayBegin: (offset) => tree.begin('list', offset),
      onObjectEnd: () => tree.end(),
      onArrayEnd: () => tree.end(),
      onObjectProperty: (name, offset) => tree.key(name, offset),
      onLiteralValue(value: unknown, offset, length) {
        const written = text.slice(offset, offset + length);
        tree.value(offset, (at) => (typeof value === 'number' ? exactNumber(written, at) : value));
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
  return tree.root;
}
