// dotenv passes over what it cannot read and keeps the last of two keys, both in silence. So it is
// given one assignment at a time, and whatever else a line holds is an error.
import dotenv from 'dotenv';
import { ConfigError } from '../config-error.ts';
import { addEntry, leaf, type Origin, type Setting, table } from '../setting.ts';
import type { Document } from './document.ts';

const NAME = /((?:export[ \t]+)?)([\p{L}\p{N}_.-]+)[ \t]*=[ \t]*/uy;

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Where the value that starts at `start` ends. A quoted one may span lines. */
function endOfValue(text: string, start: number, refuse: (problem: string) => Error): number {
  const quote = text.charAt(start);
  if (!/["'`]/.test(quote)) {
    const end = endOfLine(text, start);
    const hash = text.slice(start, end).indexOf('#');
    if (hash >= 0 && !/\s/.test(text[start + hash - 1])) {
      throw refuse(
        'has a # that may or may not start a comment; quote the value, or put a space before the #',
      );
    }
    if (/[‘“„]/.test(quote)) throw refuse('opens with a curly quote; type a straight one');
    return hash < 0 ? end : start + hash;
  }
  let end = start + 1;
  while (end < text.length && text[end] !== quote)
    end += quote === '"' && text[end] === '\\' ? 2 : 1;
  if (end >= text.length) throw refuse('has no closing quote');
  if (!/^\s*(#|$)/.test(text.slice(end + 1, endOfLine(text, end)))) {
    throw refuse('goes on after its closing quote; is a quote missing, or one inside it?');
  }
  if (
    /^"[a-z]:\\[^\\]/i.test(text.slice(start, start + 5)) &&
    /\\[nr]/.test(text.slice(start, end))
  ) {
    throw refuse('is a Windows path in which \\n or \\r would be a line break; use single quotes');
  }
  return end + 1;
}

function readValue(written: string): string {
  const read = (value: string): string => dotenv.parse(`V=${value}`, { fast: true }).V;
  if (!written.startsWith('"')) return read(written);
  // dotenv knows \n and \r, but not \\ and \", which shells and other readers do.
  const pieces = written.slice(1, -1).split(/\\([\\"])/);
  return pieces.map((piece, index) => (index % 2 ? piece : read(`"${piece}"`))).join('');
}

/** Reads a `.env` file, whose values are all strings. No message shows one. */
export function parseEnv(document: Document): Setting {
  const { text } = document;
  const at = (offset: number): Origin => ({ ...document.at(offset), sensitive: true });
  const root = table(document.origin);
  for (const visible = /\S/g; visible.test(text);) {
    const start = visible.lastIndex - 1;
    let end = start;
    if (text[start] !== '#') {
      NAME.lastIndex = start;
      const [head, exported, key] = NAME.exec(text) ?? [];
      if (head === undefined) {
        const message = `invalid .env: expected NAME=value or a # comment${document.hintAt(start)}`;
        throw new ConfigError(message, at(start));
      }
      const valueStart = start + head.length;
      const refuse = (problem: string): Error =>
        new ConfigError(`invalid .env: the value of ${key} ${problem}`, at(valueStart));
      end = endOfValue(text, valueStart, refuse);
      const setting = leaf(readValue(text.slice(valueStart, end)), at(start + exported.length));
      addEntry(root, key, { ...setting, isLiteral: text[valueStart] === "'" });
    }
    visible.lastIndex = endOfLine(text, end);
  }
  return root;
}
