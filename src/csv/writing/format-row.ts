import { badArgument } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';

/** The options that decide how fields are spelled. */
export interface FormatOptions {
  /** What separates the fields: `,` by default. */
  delimiter?: string | undefined;
  /** The decimal mark of numbers: `.` by default. */
  decimal?: '.' | ',' | undefined;
  /** With `false`, text that a spreadsheet would run as a formula gets no leading `'`. */
  escapeFormulas?: boolean | undefined;
}

/** Spreadsheets skip white space first, and East Asian ones take the full-width signs too. */
const FORMULA = /^(?:[\t\r]|\s*[-+=@－＋＝＠])/;

/** A signed number, or the lone sign that people write for "none". */
const HARMLESS = /^ *[-+](?:[.,]?\d[\d.,]*(?:e[-+]?\d+)?%?)? *$/i;

/** A reader would drop a byte-order mark that is not behind a quote. */
const NEEDS_QUOTES = /["\r\n]|^\ufeff/;

/** What a reader that detects the delimiter might take for it. */
const LOOKS_DELIMITED = /[,;\t|]|^sep=/i;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Instances such as a Decimal, a URL or a Temporal date say how they are written. */
function hasOwnText(value: unknown): value is { toString(): string } {
  if (typeof value !== 'object' || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  const { toString } = value as { toString?: (this: unknown) => string };
  return typeof toString === 'function' && !/^\[object \w+\]$/.test(toString.call(value));
}

/** Turns values into the lines of one file. */
export class RowFormatter {
  private readonly delimiter: string;
  private readonly hasDecimalComma: boolean;
  private readonly escapesFormulas: boolean;
  private isFirst = true;

  constructor({ delimiter = ',', decimal, escapeFormulas = true }: FormatOptions) {
    this.delimiter = delimiter;
    this.hasDecimalComma = decimal === ',';
    this.escapesFormulas = escapeFormulas;
  }

  /** `number` and `columns` are for the error's message. */
  format(values: readonly unknown[], number: number, columns?: readonly string[]): string {
    const { delimiter } = this;
    const showsDelimiter = this.isFirst || values.length === 1;
    this.isFirst = false;
    const fields: string[] = [];
    let isBlank = true;
    for (let at = 0; at < values.length; at++) {
      const text = this.spell(values[at]);
      if (text === undefined) {
        const place = `row ${number}, column ${JSON.stringify(columns?.[at] ?? at + 1)},`;
        const expected = 'text, a number, a boolean, a valid Date or an object with a toString';
        throw badArgument('writeCsv', place, expected, values[at]);
      }
      isBlank &&= text.trim() === '';
      const needsQuotes =
        NEEDS_QUOTES.test(text) ||
        text.includes(delimiter[0]) ||
        (showsDelimiter && LOOKS_DELIMITED.test(text)) ||
        // Readers skip a row of bare delimiters.
        (isBlank && at === values.length - 1);
      fields.push(needsQuotes ? quoted(text) : text);
    }
    return fields.join(delimiter);
  }

  private spell(value: unknown): string | undefined {
    if (typeof value === 'string') return this.defuse(value);
    if (typeof value === 'number') {
      return this.hasDecimalComma ? String(value).replace('.', ',') : String(value);
    }
    if (value === undefined || value === null) return '';
    if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
    if (isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
    return hasOwnText(value)
      ? this.defuse((value as { toString(): string }).toString())
      : undefined;
  }

  private defuse(text: string): string {
    return this.escapesFormulas && FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
  }
}
