import { describe } from '../../../errors/checks.ts';
import { instantOf, type TimeZone } from '../../../values/time-zone.ts';
import { BadValue } from './bad-value.ts';
import { midnight, plainIsoTime } from './iso-date.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

const MONTHS =
  'january february march april may june july august september october november december';

const NUMERIC = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)(?!\d)/;
/** ISO 8601 without hyphens, or with the six digits and sign of a year outside 0 to 9999. */
const OTHER_ISO = /^(?:(\d{4})(\d\d)(\d\d)|([-+]\d{6})-(\d\d)-(\d\d))(?!\d)/;
const DAY_THEN_NAME = /^(?<day>\d\d?)\.?[- ](?<name>[a-z]{3,9})\.?,?[- ](?<year>\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})(?!\d)/i;
const TIME =
  /^(?:T|,? +)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:\s?([ap])m)? ?(Z|UTC|GMT|([-+])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)?$/i;
const COMPACT_TIME = /^T(\d\d)(\d\d)(\d\d)?(?!\d)/i;
/** Temporal writes the name of the zone after the offset, which settles the instant by itself. */
const ZONE_NAME = /(?<=Z|[-+]\d\d:\d\d)\[[\w/+:-]+\]$/;

/** As in Excel, a year of two digits lies between 1930 and 2029. */
const fullYear = (year: string): number =>
  Number(year) + (year.length > 2 ? 0 : Number(year) < 30 ? 2000 : 1900);

const notADate = (): BadValue => new BadValue('is not a date');

/** Midnight of the day that three numbers give in one order, or NaN. */
function dayIn(order: DateOrder, [first, second, third]: readonly string[]): number {
  if (order === 'ymd') {
    const isPossible = first.length > 1 && third.length < 4;
    return isPossible ? midnight(fullYear(first), Number(second), Number(third)) : NaN;
  }
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  return third.length > 1 ? midnight(fullYear(third), Number(month), Number(day)) : NaN;
}

function namedDay({ day, name, year }: Record<string, string>): number {
  const start = name.toLowerCase();
  const month = MONTHS.split(' ').findIndex((full) => full.startsWith(start)) + 1;
  return midnight(fullYear(year), month, Number(day));
}

/** The milliseconds since midnight, and the offset from UTC if the text has one. */
function readTime(text: string): { time: number; offset: number | undefined } | undefined {
  const usual = text
    .replace(ZONE_NAME, '')
    .replace(
      COMPACT_TIME,
      (_, hours: string, minutes: string, seconds = '00') =>
        `T${hours}:${minutes}:${String(seconds)}`,
    );
  const match: (string | undefined)[] | null = TIME.exec(usual);
  if (!match) return undefined;
  const [, hours, minutes, seconds, fraction = '', half, zone, sign, ...ahead] = match;
  const milliseconds = (...[h = 0, m = 0, s = 0]: (string | number | undefined)[]): number =>
    ((Number(h) * 60 + Number(m)) * 60 + Number(s)) * 1000;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const time = milliseconds(hour, minutes, seconds) + Number(fraction.slice(0, 3).padEnd(3, '0'));
  if (half ? Number(hours) > 12 : time > milliseconds(24)) return undefined;
  return { time, offset: zone ? (sign === '-' ? -1 : 1) * milliseconds(...ahead) : undefined };
}

/**
 * Reads the dates of one column. `Date.parse` will not do: it guesses the order, rolls 30 February
 * over, and varies by runtime.
 */
export class DateReader {
  private readonly declared: DateOrder | undefined;
  private readonly zone: TimeZone;
  /** The orders of the values that could be read in one way only. */
  private readonly shown = new Set<DateOrder>();
  /** The first value that was read in the order which others had shown. */
  private assumed: string | undefined;

  constructor(declared: DateOrder | undefined, zone: TimeZone) {
    this.declared = declared;
    this.zone = zone;
  }

  read(text: string): Date | BadValue {
    const isUtc = text.length > 19 && text[text.length - 1] === 'Z';
    const wall = plainIsoTime(text, isUtc ? text.length - 1 : text.length);
    if (Number.isNaN(wall)) return this.readAnySpelling(text);
    return new Date(isUtc ? wall : instantOf(this.zone, wall));
  }

  private readAnySpelling(text: string): Date | BadValue {
    const numeric = NUMERIC.exec(text);
    const match =
      numeric ?? OTHER_ISO.exec(text) ?? DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text);
    if (!match) return notADate();
    const rest = text.slice(match[0].length);
    const clock = rest === '' ? { time: 0, offset: undefined } : readTime(rest);
    if (!clock) return notADate();
    let day;
    if (numeric) day = this.numericDay([numeric[1], numeric[3], numeric[4]], text);
    else day = match.groups ? namedDay(match.groups) : dayIn('ymd', match.slice(1).filter(Boolean));
    if (day instanceof BadValue) return day;
    if (Number.isNaN(day)) return notADate();
    const wall = day + clock.time;
    const date = new Date(
      clock.offset === undefined ? instantOf(this.zone, wall) : wall - clock.offset,
    );
    return Number.isNaN(date.getTime()) ? notADate() : date;
  }

  private numericDay(parts: readonly string[], text: string): number | BadValue {
    if (parts[0].length === 4) return dayIn('ymd', parts);
    if (this.declared) return dayIn(this.declared, parts);
    const { shown } = this;
    const possible = ORDERS.filter((order) => !Number.isNaN(dayIn(order, parts)));
    if (possible.length === 0) return NaN;
    const days = new Set(possible.map((order) => dayIn(order, parts)));
    const isNew = !possible.some((order) => shown.has(order));
    if (isNew && this.assumed !== undefined) {
      return new BadValue(
        `has another order than the dates above it, so ${describe(this.assumed)} may have been ` +
          'misread; pass dateOrder',
      );
    }
    if (possible.length === 1) shown.add(possible[0]);
    if (days.size === 1) return [...days][0];
    if (shown.size === 1 && !isNew) {
      this.assumed ??= text;
      return dayIn([...shown][0], parts);
    }
    const choices = parts[2].length === 4 ? "'dmy' or 'mdy'" : "'dmy', 'mdy' or 'ymd'";
    return new BadValue(`is ambiguous; pass dateOrder: ${choices}`);
  }
}
