import { DAY } from '../../../values/time-zone.ts';

const ZERO = 48;

/** The days before each month of a common year, and then those of the whole year. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

const leapDaysBefore = (year: number): number =>
  Math.floor((year - 1) / 4) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400);

const LEAP_DAYS_BEFORE_1970 = 477;

/** Midnight of a day as a wall time, or NaN for a day that the calendar lacks, such as 30 February. */
export function midnight(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (isLeap && month === 2 ? 1 : 0);
  if (day > length) return NaN;
  const inYear = DAYS_BEFORE[month - 1] + (isLeap && month > 2 ? 1 : 0) + day - 1;
  return ((year - 1970) * 365 + leapDaysBefore(year) - LEAP_DAYS_BEFORE_1970 + inYear) * DAY;
}

/** The number that `count` digits spell, or NaN if they are not all digits. */
function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/**
 * The wall time of `2025-03-25`, `2025-03-25T10:15:00` or `2025-03-25T10:15:00.000`, which is `text`
 * up to `length`, or else NaN. It takes a fraction of the time of a pattern or of `Date.parse`.
 */
export function plainIsoTime(text: string, length: number): number {
  if (length < 10 || text[4] !== '-' || text[7] !== '-') return NaN;
  const day = midnight(digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2));
  if (length === 10) return day;
  const hasFraction = length === 23 && text[19] === '.';
  if (length !== 19 && !hasFraction) return NaN;
  if ((text[10] !== 'T' && text[10] !== ' ') || text[13] !== ':' || text[16] !== ':') return NaN;
  const hours = digitsAt(text, 11, 2);
  const minutes = digitsAt(text, 14, 2);
  const seconds = digitsAt(text, 17, 2);
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  const milliseconds = hasFraction ? digitsAt(text, 20, 3) : 0;
  return day + ((hours * 60 + minutes) * 60 + seconds) * 1000 + milliseconds;
}
