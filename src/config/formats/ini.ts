// The ini package makes a key of any line, keeps the last of two keys, and cuts a value at any ; or
// #, all in silence. So it is given one value at a time, and what it would misread is an error.
import ini from 'ini';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import {
  addEntry,
  exactInteger,
  type Leaf,
  leaf,
  list,
  type Origin,
  type Setting,
  type Table,
  table,
} from '../setting.ts';
import type { Document } from './document.ts';

const SECTION = /^\[([^[\]]+)\]\s*([;#].*)?$/;
const NAME = /^[\p{L}\p{N}_@$*./%-][^=;#"'{}()<>]*$/u;
const FLAG = /^([\p{L}_][\p{L}\p{N}_.-]*)(\s+[;#].*)?$/u;
const QUOTED = /^("(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')\s*(?:[;#].*)?$/;

/** In a path such as "C:\temp\new", a backslash is no escape. */
const WINDOWS_PATH = /^"([a-z]:|\.{1,2}|\\\\[\w.-]+)\\[^\\"]/i;

const invalid = (problem: string, origin: Origin): Error =>
  new ConfigError(`invalid INI: ${problem}`, origin);

/** Text is a number only if nothing is lost, so `007` and `1.10` stay text. */
function typed(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^(0|-?[1-9]\d*)$/.test(text)) return exactInteger(BigInt(text));
  return /^-?\d+\.\d+$/.test(text) && String(Number(text)) === text ? Number(text) : text;
}

function readValue(written: string, key: string, origin: Origin): Leaf {
  const refuse = (problem: string): Error => invalid(`the value of ${key} ${problem}`, origin);
  const text = written.trim();
  const quoted = QUOTED.exec(text)?.[1];
  if (quoted?.startsWith("'")) return { ...leaf(quoted.slice(1, -1), origin), isLiteral: true };
  if (quoted) {
    const value = WINDOWS_PATH.test(quoted) ? quoted : ini.unsafe(quoted);
    return leaf(value === quoted ? quoted.slice(1, -1) : value, origin);
  }
  if (/^[‘“„]/.test(text)) throw refuse('opens with a curly quote; type a straight one');
  if (/^("[^"]*|'[^']*)$/.test(text)) throw refuse('has no closing quote');
  const mark = text.search(/(?<!\\)[;#]/);
  const beside = mark === 0 ? text.charAt(1) : text.charAt(mark - 1);
  if (mark >= 0 && /\S/.test(beside)) {
    throw refuse(
      `has a ${text[mark]} that may or may not start a comment; quote the value, or put spaces around the ${text[mark]}`,
    );
  }
  if (/^["']/.test(text)) return leaf(mark < 0 ? text : text.slice(0, mark).trim(), origin);
  // The package would halve the backslashes of \\server\share.
  return leaf(typed(ini.unsafe(text.replace(/\\(?![;#])/g, '\\\\'))), origin);
}

function openSection(root: Table, name: string, origin: Origin, { limits }: Document): Table {
  // A dot in quotes, as in Git's [branch "v1.0"], separates nothing.
  const keys = name.includes('"') ? [name] : name.split(/(?<!\\)\./);
  if (keys.length >= limits.maxDepth) throw pastLimit('maxDepth', limits, origin);
  return (keys.includes('') ? [name] : keys).reduce((parent, written) => {
    const key = written.trim().replaceAll('\\.', '.');
    const known = parent.entries.get(key);
    if (known?.kind === 'table') return known;
    const section = table(origin);
    addEntry(parent, key, section);
    return section;
  }, root);
}

function assign(section: Table, key: string, setting: Leaf): void {
  if (!key.endsWith('[]')) return addEntry(section, key, setting);
  const known = section.entries.get(key.slice(0, -2));
  if (known?.kind === 'list') known.items.push(setting);
  else addEntry(section, key.slice(0, -2), list([setting], setting.origin));
}

/** Where the key ends: at the first `=`, or at a colon and a space before it. */
const delimiterIn = (line: string): number => line.search(/=|:(\s|$)/);

function readEntry(line: string, origin: Origin, hint: string): [key: string, Leaf] {
  const at = delimiterIn(line);
  const flag = FLAG.exec(line)?.[1];
  if (flag) return [flag, leaf(true, origin)];
  const written = line.slice(0, Math.max(at, 0)).trim();
  const isQuoted = /^("[^"]*"|'[^']*')$/.test(written);
  if (!isQuoted && (!NAME.test(written) || /^\/(\/\s|\*)/.test(written))) {
    throw invalid(`expected key = value, a [section] or a ; comment${hint}`, origin);
  }
  const key = isQuoted ? written.slice(1, -1) : written;
  return [key, readValue(line.slice(at + 1), key, origin)];
}

/** Reads INI. Dots in a section's name mean levels, and `key[]` adds to a list. */
export function parseIni(document: Document): Setting {
  const root = table(document.origin);
  let section = root;
  /** The value that an indented line would continue, as in Python's files. */
  let last: { setting: Leaf; indent: number; isOpen: boolean } | undefined;
  for (const { 0: whole, index } of document.text.matchAll(/[^\n]+/g)) {
    const line = whole.trim();
    if (line === '' || /^[;#]/.test(line)) continue;
    const indent = whole.search(/\S/);
    const origin = document.at(index + indent);
    const name = SECTION.exec(line)?.[1];
    if (name !== undefined) {
      section = openSection(root, name, origin, document);
      last = undefined;
    } else if (last && indent > last.indent && (last.isOpen || delimiterIn(line) < 0)) {
      const { value } = last.setting;
      last.setting.value = value === '' ? line : `${String(value)}\n${line}`;
      last.isOpen = true;
    } else {
      const [key, setting] = readEntry(line, origin, document.hintAt(index + indent));
      assign(section, key, setting);
      last = FLAG.test(line)
        ? undefined
        : { setting, indent, isOpen: delimiterIn(line) === line.length - 1 };
    }
  }
  return root;
}
