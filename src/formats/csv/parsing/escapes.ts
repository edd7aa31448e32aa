import type { Dialect } from '../dialect.ts';
import { type Outcome, RowParser } from './row-parser.ts';
import { NULL_FIELD } from './row.ts';

/** An escaped ASCII character is moved among the surrogates, which decoded text never holds alone. */
const HIDDEN = 0xdc00;

const MYSQL_LETTERS: Partial<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
};

const hide = (character: string): string => String.fromCharCode(HIDDEN + character.charCodeAt(0));

const reveal = (text: string): string =>
  text.replace(/[\udc00-\udc7f]/gu, (unit) => String.fromCharCode(unit.charCodeAt(0) - HIDDEN));

/** Hides escaped characters from the parser, so that its loop need not look for them. */
class EscapingRowParser extends RowParser {
  private readonly special: string;
  private readonly isMysql: boolean;
  /** The start of a line whose end was escaped. */
  private unfinished = '';

  constructor(dialect: Dialect, firstLine: number, maxLength?: number) {
    super(dialect, firstLine, maxLength);
    this.special = `\\\r\n${dialect.quote || ''}${dialect.delimiter[0]}`.replace(/[^\0-\x7f]/g, '');
    this.isMysql = dialect.database === 'mysql';
  }

  override push(block: string): void {
    const text = block.replace(/\\([^])/g, (pair, next: string) =>
      this.special.includes(next) ? `\\${hide(next)}` : pair,
    );
    const end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    super.push(end > 0 ? this.unfinished + text.slice(0, end) : '');
    this.unfinished = (end > 0 ? '' : this.unfinished) + text.slice(end);
  }

  override get rowText(): string {
    return reveal(super.rowText);
  }

  override next(): Outcome {
    const outcome = super.next();
    if (outcome === 'more' && this.unfinished.length > this.maxLength) return 'too long';
    if (outcome === 'more' && this.hasEnded && this.unfinished !== '') {
      this.push('\n');
      return this.next();
    }
    if (outcome !== 'row') return outcome;
    const { fields, count } = this;
    for (let at = 0; at < count; at++) {
      if (fields[at].includes('\\')) fields[at] = this.unescape(fields[at]);
    }
    return outcome;
  }

  /** A backslash before an ordinary character is kept, as in `C:\data`, unless MySQL wrote it. */
  private unescape(field: string): string {
    if (this.isMysql && field === '\\N') return NULL_FIELD;
    return field.replace(/\\([^])/gu, (pair, next: string) => {
      const character = reveal(next);
      if (character === '\n') this.nextLine++;
      if (character !== next) return character;
      return this.isMysql ? (MYSQL_LETTERS[next] ?? next) : pair;
    });
  }
}

/** The parser for a dialect. */
export function rowParser(dialect: Dialect, firstLine: number, maxLength?: number): RowParser {
  return new (dialect.escape ? EscapingRowParser : RowParser)(dialect, firstLine, maxLength);
}
