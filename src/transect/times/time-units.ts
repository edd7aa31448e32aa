// The `units` of a time, such as "hours since 1900-01-01 00:00:0.0 -6:00".
import { badArgument, describe } from '../../errors/checks.ts';
import { type Calendar, numberFromDay, skipsYearZero } from './calendars.ts';
import { parseTimestamp } from './timestamp.ts';

/** All in nanoseconds. */
export const SECOND = 1_000_000_000n;
export const DAY = 86_400_000_000_000n;

const STEPS: [RegExp, bigint][] = [
  [/^(nanosec(ond)?s?|ns)$/, 1n],
  [/^(microsec(ond)?s?|[uµ]s)$/, 1000n],
  [/^(millisec(ond)?s?|msecs?|ms)$/, 1_000_000n],
  [/^(sec(ond)?s?|s)$/, SECOND],
  [/^min(ute)?s?$/, 60_000_000_000n],
  [/^(hours?|hrs?|h)$/, 3_600_000_000_000n],
  [/^(days?|d)$/, DAY],
  [/^weeks?$/, 604_800_000_000_000n],
];

const UNITS = /^(?:([1-9]\d{0,8}) )?([^ @]+)(?: (?:since|after|from|ref) | ?@ ?)(.+)$/;

export interface TimeUnits {
  step: bigint;
  /** From the start of the calendar's day 0. */
  origin: bigint;
  /** Whether it counts from a year 0 that the calendar otherwise lacks, as climatologies do. */
  addsYearZero: boolean;
}

function stepOf(name: string, unit: string, calendar: Calendar): bigint {
  const step = STEPS.find(([pattern]) => pattern.test(unit))?.[1];
  if (step) return step;
  if (calendar === '360_day' && /^months?$/.test(unit)) return 30n * DAY;
  if (calendar === '360_day' && /^years?$/.test(unit)) return 360n * DAY;
  if (calendar === 'noleap' && /^(common_)?years?$/.test(unit)) return 365n * DAY;
  const problem = /^(month|year)s?$/.test(unit)
    ? `have no fixed length in the ${calendar} calendar`
    : 'are no unit of time';
  throw new RangeError(`${name}: ${describe(unit)} ${problem}`);
}

export function parseTimeUnits(name: string, units: unknown, calendar: Calendar): TimeUnits {
  const text = typeof units === 'string' ? units.trim().toLowerCase().replace(/\s+/g, ' ') : '';
  const [, count = '1', unit = '', reference = ''] = UNITS.exec(text) ?? ([] as undefined[]);
  const stamp = parseTimestamp(reference);
  if (!stamp) {
    const Kind = typeof units === 'string' ? RangeError : TypeError;
    throw badArgument(name, 'the units attribute', 'like "days since 2000-01-01"', units, Kind);
  }
  const { date, minutes, seconds } = stamp;
  const addsYearZero = date[0] === 0 && skipsYearZero(calendar);
  const days = numberFromDay(calendar, addsYearZero ? [-1, date[1], date[2]] : date);
  if (days === undefined || !stamp.isOnClock) {
    throw new RangeError(`${name}: the ${calendar} calendar has no ${describe(reference)}`);
  }
  const sinceMidnight = BigInt(minutes * 60) * SECOND + BigInt(Math.round(seconds * 1e9));
  const step = BigInt(count) * stepOf(name, unit, calendar);
  return { step, origin: BigInt(days) * DAY + sinceMidnight, addsYearZero };
}
