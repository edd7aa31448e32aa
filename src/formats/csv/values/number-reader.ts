import { describe } from '../../../errors/checks.ts';
import { splitAmount } from './amounts.ts';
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

const PERCENT_SIGN = /^%\s?|\s?%$/;

/** Reads the numbers of one column, whichever decimal mark and thousands separator they have. */
export class NumberReader {
  private readonly declared: DecimalMark | undefined;
  private readonly onRounded: (text: string) => void;
  /** The mark of the last value that could be read in one way only. */
  private shown: DecimalMark | undefined;
  /** Whether `1.234` may well mean 1234, while no value has shown the mark. */
  private doubtsPoints: boolean;
  /** The first value that could be read in two ways, and the mark that it was read with. */
  private assumed: { text: string; mark: DecimalMark } | undefined;
  private currency: string | undefined;
  private hasPercentSigns: boolean | undefined;

  constructor(
    declared: DecimalMark | undefined,
    doubtsPoints: boolean,
    onRounded: (text: string) => void,
  ) {
    this.declared = declared;
    this.doubtsPoints = doubtsPoints;
    this.onRounded = onRounded;
  }

  number(text: string): number | BadValue {
    const plain = this.readPlain(text, true);
    if (!Number.isNaN(plain)) return plain;
    if (/^[-+]?nan$/i.test(text)) return NaN;
    if (/^[-+]?inf(?:inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    if (PERCENT_SIGN.test(text))
      return new BadValue("is not a number; the type 'percent' reads it");
    const spelled = this.spellAmount(text, 'a number');
    if (typeof spelled !== 'string') return spelled;
    const value = Number(spelled);
    if (!Number.isFinite(value)) return new BadValue('is too large for a number');
    const isLongInteger = !Number.isSafeInteger(value) && /^[-+]?\d+$/.test(spelled);
    if (isLongInteger && BigInt(value) !== BigInt(spelled) && String(value) !== spelled) {
      this.onRounded(text);
    }
    return value;
  }

  /** A column without signs holds fractions. In one with both, 45 might mean 45% or 4500%. */
  percent(text: string): number | BadValue {
    const bare = text.replace(/%(?=\)$)/, '').replace(PERCENT_SIGN, '');
    const hasSign = bare !== text;
    const value = this.number(bare);
    if (value instanceof BadValue || value === 0 || !Number.isFinite(value)) return value;
    if (hasSign !== (this.hasPercentSigns ??= hasSign)) {
      return new BadValue(`has ${hasSign ? 'a' : 'no'} percent sign, unlike the values above it`);
    }
    if (!hasSign) return value;
    // Dividing would round twice, and give 0.011000000000000001 for 1.1%.
    const [digits, exponent] = value.toExponential().split('e');
    return Number(`${digits}e${Number(exponent) - 2}`);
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
    // Up to three digits, a mark and three more may be a whole number with a thousands separator.
    const mayGroup = scale === 1000 && digits >= 1000 && digits < 1e6;
    if (scale === 1 || !this.isUsualMark(text[markAt], mayGroup)) return NaN;
    return (start === 0 ? digits : -digits) / scale;
  }

  /** Whether the column has had this mark in this role before, so that it shows nothing new. */
  private isUsualMark(mark: string, mayGroup: boolean): boolean {
    if (this.declared) return mark === this.declared;
    return mark === (mayGroup ? this.assumed?.mark : this.shown);
  }

  /** An exponent is refused: Excel writes a long ID as `1.23457E+15`, and its digits are gone. */
  private spellInteger(text: string): string | BadValue {
    this.doubtsPoints = true;
    const spelled = this.spellAmount(text, 'an integer');
    if (typeof spelled !== 'string') return spelled;
    return /^([-+]?\d+)(\.0+)?$/.exec(spelled)?.[1] ?? new BadValue('is not an integer');
  }

  private spellAmount(given: string, kind: string): string | BadValue {
    const text = given.replace('\u2212', '-');
    if (/^[-+]?[\d.,][\d.,e+-]*\d$/.test(text)) return this.spell(text, kind);
    const { number, currency } = splitAmount(text);
    const spelled = this.spell(number, kind);
    if (typeof spelled !== 'string' || currency === undefined) return spelled;
    if (currency === (this.currency ??= currency)) return spelled;
    return new BadValue(
      `is in another currency than the ${this.currency} above it; read the column with a function`,
    );
  }

  private spell(text: string, kind: string): string | BadValue {
    if (this.declared) {
      const problem = `is not ${kind} with decimal: '${this.declared}'`;
      return respell(text, this.declared) ?? new BadValue(problem);
    }
    const withPoint = respell(text, '.');
    const withComma = respell(text, ',');
    if (withPoint === withComma) return withPoint ?? new BadValue(`is not ${kind}`);
    if (withPoint === undefined) return this.show(',') ?? (withComma as string);
    if (withComma === undefined) return this.show('.') ?? withPoint;
    const mark = this.shown ?? (text.includes('.') && !this.doubtsPoints ? '.' : undefined);
    if (mark === undefined) {
      return new BadValue(
        `is ambiguous; pass decimal: '.' to read ${withPoint}, or decimal: ',' to read ${withComma}`,
      );
    }
    this.assumed ??= { text, mark };
    return mark === '.' ? withPoint : withComma;
  }

  /** Notes the mark that a value has shown, unless an earlier value was read with the other. */
  private show(mark: DecimalMark): BadValue | undefined {
    const { assumed } = this;
    if (assumed && assumed.mark !== mark) {
      return new BadValue(
        `is written with '${mark}' as the decimal mark, so ${describe(assumed.text)} above it ` +
          `may have been misread; pass decimal: '${mark}' or '${assumed.mark}'`,
      );
    }
    this.shown = mark;
    return undefined;
  }
}
