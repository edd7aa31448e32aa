// The json5 package checks the text and reads each value. It gives no positions, rounds long
// integers and keeps the last of two keys, so the tree is built from the tokens.
import JSON5 from 'json5';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import { exactInteger, type Origin, type Setting } from '../setting.ts';
import type { Document } from './document.ts';
import { exactNumber } from './json.ts';
import { TreeBuilder } from './tree-builder.ts';

/** A comment, a string, a bracket or a word. One that is not closed runs to the end. */
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?|[[\]{}]|[^\s[\]{}:,"'/]+/g;

/** These are valid in a string, but the package prints a warning for each. */
const SEPARATOR = /[\u2028\u2029]/g;

/** Throws unless the text is JSON5 within the limit of depth, or has only comments. */
function check(document: Document): void {
  const { limits } = document;
  let depth = 0;
  const text = document.text.replace(TOKEN, (token: string, offset: number) => {
    if (token === '}' || token === ']') depth--;
    if ((token === '{' || token === '[') && ++depth > limits.maxDepth) {
      throw pastLimit('maxDepth', limits, document.at(offset));
    }
    return /^["']/.test(token) ? token.replace(SEPARATOR, ' ') : token;
  });
  const isEmpty = text.replace(TOKEN, (token) => (token.startsWith('/') ? '' : 'x')).trim() === '';
  try {
    JSON5.parse(isEmpty ? `${text}\n{}` : text);
  } catch (cause) {
    const { message, lineNumber, columnNumber } = cause as Error &
      Record<`${'line' | 'column'}Number`, number>;
    const lineStart = text
      .split('\n', lineNumber - 1)
      .reduce((at, line) => at + line.length + 1, 0);
    const offset = Math.min(lineStart + columnNumber - 1, text.length);
    const problem = message.replace(/^JSON5: invalid| at \d+:\d+$/g, '');
    throw new ConfigError(`invalid JSON5: unexpected${problem}${document.hintAt(offset)}`, {
      ...document.at(offset),
      cause,
    });
  }
}

function readString(token: string): string {
  const escape = (piece: string): string =>
    piece.length === 1 ? `\\u${piece.charCodeAt(0).toString(16)}` : piece;
  return JSON5.parse(token.replace(/\\[^]|[\u2028\u2029]/g, escape));
}

function readKey(token: string): string {
  return readString(/^["']/.test(token) ? token : `"${token}"`);
}

function readValue(token: string, origin: Origin): unknown {
  if (/^["']/.test(token)) return readString(token);
  const [, sign, hex] = /^([-+]?)(0x.+)/i.exec(token) ?? [];
  if (hex) return exactInteger(sign === '-' ? -BigInt(hex) : BigInt(hex));
  return /\d/.test(token) ? exactNumber(token, origin) : JSON5.parse(token);
}

/** Reads JSON5. A text without a value is an empty table. */
export function parseJson5(document: Document): Setting {
  check(document);
  const tree = new TreeBuilder(document);
  for (const { 0: token, index } of document.text.matchAll(TOKEN)) {
    if (token.startsWith('/')) continue;
    if (token === '{' || token === '[') tree.begin(token === '{' ? 'table' : 'list', index);
    else if (token === '}' || token === ']') tree.end();
    else if (tree.expectsKey) tree.key(readKey(token), index);
    else tree.value(index, (origin) => readValue(token, origin));
  }
  return tree.root;
}
