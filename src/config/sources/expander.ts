import { ConfigError } from '../config-error.ts';
import type { Reading } from '../formats/content-options.ts';
import { pastLimit } from '../limits.ts';
import type { Leaf, Origin, Table } from '../setting.ts';
import { textOf } from './from-env.ts';

interface Expanded {
  text: string;
  isSensitive: boolean;
}

const REFERENCE = /^\$\{([\p{L}_][\p{L}\p{N}_.]*)(?:\}$|(:?)([-?]))/u;

/** Where the reference that opens at `start` ends, or -1. Its default may hold braces too. */
function endOfReference(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return -1;
}

/** Replaces `${NAME}` with a top-level setting of the same text, or else with a variable. */
export class Expander {
  private readonly root: Table;
  private readonly reading: Reading;
  private readonly resolved = new Map<string, Expanded>();
  /** The top-level keys whose values are being expanded, the innermost last. */
  private readonly open: (string | undefined)[] = [];
  private depth = 0;
  private insertedLength = 0;

  constructor(root: Table, reading: Reading) {
    this.root = root;
    this.reading = reading;
  }

  /** Gives `undefined` if there is nothing to replace. `key` is given for a top-level setting. */
  expand({ value, origin, isLiteral }: Leaf, key: string | undefined): Expanded | undefined {
    if (typeof value !== 'string' || isLiteral || !value.includes('${')) return undefined;
    this.open.push(key);
    const expanded = this.substitute(value, origin);
    this.open.pop();
    return expanded;
  }

  private substitute(text: string, origin: Origin): Expanded {
    const { reading } = this;
    if (++this.depth > reading.maxDepth) throw pastLimit('maxDepth', reading, origin);
    const result = { text: '', isSensitive: origin.sensitive ?? false };
    let done = 0;
    for (let start; (start = text.indexOf('${', done)) >= 0;) {
      if (start > done && text[start - 1] === '$') {
        result.text += `${text.slice(done, start)}{`;
        done = start + 2;
        continue;
      }
      const end = endOfReference(text, start);
      const value = this.resolve(end < 0 ? '' : text.slice(start, end), origin);
      this.insertedLength += value.text.length;
      if (this.insertedLength > reading.maxBytes) throw pastLimit('maxBytes', reading, origin);
      result.text += text.slice(done, start) + value.text;
      result.isSensitive ||= value.isSensitive;
      done = end;
    }
    this.depth--;
    return { ...result, text: result.text + text.slice(done) };
  }

  private resolve(reference: string, origin: Origin): Expanded {
    const [head, name, colon, operator] = REFERENCE.exec(reference) ?? [];
    if (head === undefined) {
      const message =
        'expected ${NAME} or ${NAME:-default} in this value; write $${ for a plain ${';
      throw new ConfigError(message, origin);
    }
    const value = this.fromSettings(name, origin) ?? this.fromEnvironment(name);
    if (value && !(colon && value.text === '')) return value;
    if (operator === '-') return this.substitute(reference.slice(head.length, -1), origin);
    const isOwn = name === this.open.at(-1);
    const state = value
      ? 'is empty'
      : isOwn
        ? 'is a cycle: it is its own key, and no variable is set'
        : 'is not set';
    throw new ConfigError(`\${${name}} ${state}; set it, or write \${${name}:-default}`, origin);
  }

  private fromSettings(name: string, origin: Origin): Expanded | undefined {
    const setting = this.root.entries.get(name);
    // In PATH=${PATH}:/bin, the reference is to the variable.
    if (setting?.kind !== 'leaf' || name === this.open.at(-1)) return undefined;
    const { value } = setting;
    if (typeof value === 'object') return undefined;
    if (this.open.includes(name)) {
      const cycle = [...this.open.slice(this.open.indexOf(name)), name].join(' -> ');
      throw new ConfigError(`the references form a cycle: ${cycle}`, origin);
    }
    const expanded = this.resolved.get(name) ??
      this.expand(setting, name) ?? {
        text: (value as string | number | bigint | boolean).toString(),
        isSensitive: setting.origin.sensitive ?? false,
      };
    this.resolved.set(name, expanded);
    return expanded;
  }

  private fromEnvironment(name: string): Expanded | undefined {
    const text = textOf(name, this.reading, this.reading);
    return text === undefined ? undefined : { text, isSensitive: true };
  }
}
