import { BadValue } from './bad-value.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** The year as it was written, the month from 1, and the day. */
type Day = [year: string, month: number, day: number];

const MONTHS =
  'january february march april may june july august september october november december';

/** What every runtime parses alike, and what no month is too short for. */
const PLAIN_ISO =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;
const NUMERIC = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)(?!\d)/;
const DAY_THEN_NAME = /^(?<day>\d\d?)\.?[- ](?<name>[a-z]{3,9})\.?,?[- ](?<year>\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})(?!\d)/i;
const TIME =
  /^(?:T|,? +)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:\s?([ap])m)? ?(Z|UTC|GMT|([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

/** As in Excel, a year of two digits lies between 1930 and 2029. */
const fullYear = (year: string): number =>
  Number(year) + (year.length > 2 ? 0 : Number(year) < 30 ? 2000 : 1900);

const notADate = (): BadValue => new BadValue('is not a date');

function numericDay([, first, , second, third]: string[], order?: DateOrder): Day | BadValue {
  const [a, b] = [Number(first), Number(second)];
  if (first.length === 4 || order === 'ymd') {
    return first.length > 1 && third.length < 4 ? [first, b, Number(third)] : notADate();
  }
  if (third.length === 1) return notADate();
  if (order) return order === 'dmy' ? [third, b, a] : [third, a, b];
  if (third.length === 2)
    return new BadValue("is ambiguous; pass dateOrder: 'dmy', 'mdy' or 'ymd'");
  if (a > 12 || b > 12 || a === b) return [third, Math.min(a, b), Math.max(a, b)];
  return new BadValue("is ambiguous; pass dateOrder: 'dmy' or 'mdy'");
}

function namedDay({ day, name, year }: Record<string, string>): Day {
  const start = name.toLowerCase();
  return [year, MONTHS.split(' ').findIndex((month) => month.startsWith(start)) + 1, Number(day)];
}

/** Midnight in UTC, or undefined for a day that the calendar lacks, such as 30 February. */
function midnight([year, month, day]: Day): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(fullYear(year), month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

/** The instant at which the local clock shows what `date` shows in UTC. */
function asLocal(date: Date): Date {
  return new Date(date.toISOString().slice(0, -1));
}

function withTime(date: Date, text: string, isLocal: boolean): Date | BadValue {
  const match: (string | undefined)[] | null = TIME.exec(text);
  if (!match) return notADate();
  const [, hours, minutes, seconds = 0, fraction = '', half, zone, sign, ...offset] = match;
  if (Number(hours) > (half ? 12 : 23)) return notADate();
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const ahead = (sign === '-' ? -1 : 1) * (Number(offset[0] ?? 0) * 60 + Number(offset[1] ?? 0));
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  date.setUTCHours(hour, Number(minutes) - ahead, Number(seconds), milliseconds);
  return isLocal && !zone ? asLocal(date) : date;
}

/** `Date.parse` will not do: it guesses the order, rolls 30 February over, and varies by runtime. */
export function readDate(
  text: string,
  order: DateOrder | undefined,
  isLocal: boolean,
): Date | BadValue {
  if (!isLocal && PLAIN_ISO.test(text)) return new Date(text);
  const match = NUMERIC.exec(text) ?? DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text);
  if (!match) return notADate();
  const day = match.groups ? namedDay(match.groups) : numericDay(match, order);
  if (day instanceof BadValue) return day;
  const date = midnight(day);
  if (!date) return notADate();
  if (match[0].length < text.length) return withTime(date, text.slice(match[0].length), isLocal);
  return isLocal ? asLocal(date) : date;
}
