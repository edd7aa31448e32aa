import { BadValue } from './bad-value.ts';

export type DecimalMark = '.' | ',';

const MINUS = 45;
const ZERO = 48;

/** With no more digits than this, a whole number and its power of ten are both exact. */
const EXACT_DIGITS = 15;

/** Digits in threes, or in India's twos and a three, with the same mark between all groups. */
const GROUPED = {
  '.': /^([-+]?)(\d*|[1-9]\d{0,2}([,'’\s])(?:(?:\d{3}\3)*|(?:\d\d\3)+)\d{3})(?:\.(\d*))?(e[-+]?\d+)?$/i,
  ',': /^([-+]?)(\d*|[1-9]\d{0,2}([.'’\s])(?:(?:\d{3}\3)*|(?:\d\d\3)+)\d{3})(?:,(\d*))?(e[-+]?\d+)?$/i,
};

/** A number in JavaScript's own spelling, or undefined if `text` is none under this mark. */
function respell(text: string, mark: DecimalMark): string | undefined {
  const match = GROUPED[mark].exec(text);
  if (!match) return undefined;
  const [, sign, whole, , fraction = '', exponent = ''] = match as (string | undefined)[] &
    string[];
  if (whole === '' && fraction === '') return undefined;
  return `${sign}${whole.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}${exponent}`;
}

/** Reads the numbers of one column, whichever decimal mark and thousands separator they have. */
export class NumberReader {
  private readonly declared: DecimalMark | undefined;
  /** Whether `1.234` may mean 1234. It follows the last value that showed its decimal mark. */
  private doubtsPoints: boolean;

  constructor(declared: DecimalMark | undefined, doubtsPoints: boolean) {
    this.declared = declared;
    this.doubtsPoints = doubtsPoints;
  }

  number(text: string): number | BadValue {
    const plain = this.readPlain(text, true);
    if (!Number.isNaN(plain)) return plain;
    if (/^[-+]?Infinity$/.test(text)) return Number(text);
    const spelled = this.spell(text, 'a number');
    if (typeof spelled !== 'string') return spelled;
    const value = Number(spelled);
    return Number.isFinite(value) ? value : new BadValue('is too large for a number');
  }

  integer(text: string): number | BadValue {
    const plain = this.readPlain(text, false);
    if (!Number.isNaN(plain)) return plain;
    const digits = this.spellInteger(text);
    if (typeof digits !== 'string') return digits;
    const value = Number(digits);
    if (Number.isSafeInteger(value)) return value;
    return new BadValue("is too large for an exact number; use the type 'bigint'");
  }

  bigint(text: string): bigint | BadValue {
    const digits = this.spellInteger(text);
    return typeof digits === 'string' ? BigInt(digits) : digits;
  }

  /** The common case, without a regular expression: digits and one mark that is beyond doubt. */
  private readPlain(text: string, takesFraction: boolean): number {
    const { length } = text;
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    if (length === start || length - start > EXACT_DIGITS) return NaN;
    let digits = 0;
    let scale = 1;
    let markAt = -1;
    for (let at = start; at < length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
        if (markAt >= 0) scale *= 10;
      } else if (markAt < 0 && takesFraction) markAt = at;
      else return NaN;
    }
    if (markAt < 0) return start === 0 ? digits : -digits;
    if (scale === 1 || !this.acceptMark(text[markAt], scale === 1000)) return NaN;
    return (start === 0 ? digits : -digits) / scale;
  }

  private acceptMark(mark: string, mayGroup: boolean): boolean {
    if (this.declared) return mark === this.declared;
    if (mayGroup) return mark === '.' && !this.doubtsPoints;
    if (mark !== '.' && mark !== ',') return false;
    this.doubtsPoints = mark === ',';
    return true;
  }

  /** An exponent is refused: Excel writes a long ID as `1.23457E+15`, and its digits are gone. */
  private spellInteger(text: string): string | BadValue {
    this.doubtsPoints = true;
    const spelled = this.spell(text, 'an integer');
    if (typeof spelled !== 'string') return spelled;
    return /^([-+]?\d+)(\.0+)?$/.exec(spelled)?.[1] ?? new BadValue('is not an integer');
  }

  private spell(given: string, kind: string): string | BadValue {
    const text = given.replace('\u2212', '-');
    if (this.declared) {
      const problem = `is not ${kind} with decimal: '${this.declared}'`;
      return respell(text, this.declared) ?? new BadValue(problem);
    }
    const withPoint = respell(text, '.');
    const withComma = respell(text, ',');
    if (withPoint === withComma) return withPoint ?? new BadValue(`is not ${kind}`);
    if (withPoint === undefined || withComma === undefined) {
      this.doubtsPoints = withPoint === undefined;
      return (withPoint ?? withComma) as string;
    }
    if (text.includes('.') && !this.doubtsPoints) return withPoint;
    return new BadValue(
      `is ambiguous; pass decimal: '.' to read ${withPoint}, or decimal: ',' to read ${withComma}`,
    );
  }
}
