// The `units` of a time, such as "hours since 1900-01-01 00:00:0.0 -6:00".
import { badArgument, describe } from '../../errors/checks.ts';
import { type Calendar, numberFromDay } from './calendars.ts';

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

const UNITS =
  /^(\S+) since ([+-]?\d{1,7})(?:-(\d\d?)(?:-(\d\d?))?)?(?:[t _](\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? ?(?:z|utc|gmt)? ?(?:([+-]?)(\d\d?):?(\d\d)?)?$/;

export interface TimeUnits {
  step: bigint;
  /** From the start of the calendar's day 0. */
  origin: bigint;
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
  const match: (string | undefined)[] | null = UNITS.exec(text);
  if (!match) {
    const Kind = typeof units === 'string' ? RangeError : TypeError;
    throw badArgument(name, 'the units attribute', 'like "days since 2000-01-01"', units, Kind);
  }
  const [, unit = '', year, month = 1, day = 1, ...clock] = match;
  const [hour, minute, second, , zoneHours, zoneMinutes] = clock.map((part) => Number(part ?? 0));
  const days = numberFromDay(calendar, [Number(year), Number(month), Number(day)]);
  if (days === undefined || hour > 24 || minute > 59 || second >= 61 || zoneHours > 24) {
    const date = describe(text.slice(text.indexOf(' since ') + 7));
    throw new RangeError(`${name}: the ${calendar} calendar has no ${date}`);
  }
  const zone = (clock[3] === '-' ? -1 : 1) * (zoneHours * 60 + zoneMinutes);
  const sinceMidnight =
    BigInt((hour * 60 + minute - zone) * 60) * SECOND + BigInt(Math.round(second * 1e9));
  return { step: stepOf(name, unit, calendar), origin: BigInt(days) * DAY + sinceMidnight };
}
