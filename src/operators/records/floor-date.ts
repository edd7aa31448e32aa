import { badArgument, checkInteger, checkOptions } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';
import {
  changeBetween,
  DAY,
  instantOf,
  type TimeZone,
  timeZoneOf,
} from '../../values/time-zone.ts';

/** The length of a period, in one unit. */
export type DatePeriod =
  | { seconds: number }
  | { minutes: number }
  | { hours: number }
  | { days: number }
  | { weeks: number }
  | { months: number }
  | { years: number };

/** Options of {@link floorDate}. */
export interface FloorDateOptions {
  /** Whose clocks count: `'UTC'` by default, `'local'`, or an IANA name. */
  timeZone?: string | undefined;
}

const NAME = 'floorDate';

const FIRST_MONDAY = 4 * DAY;

const floorTo = (value: number, step: number): number => Math.floor(value / step) * step;

function floorMonths(wall: number, months: number): number {
  const date = new Date(floorTo(wall, DAY));
  return date.setUTCFullYear(
    0,
    floorTo(date.getUTCFullYear() * 12 + date.getUTCMonth(), months),
    1,
  );
}

/** The wall time at which the period starts, or undefined for an unknown unit. */
function floorWall(wall: number, unit: string, count: number): number | undefined {
  switch (unit) {
    case 'seconds':
      return floorTo(wall, count * 1000);
    case 'minutes':
      return floorTo(wall, count * 60_000);
    case 'hours':
      return floorTo(wall, count * 3_600_000);
    case 'days':
      return floorTo(wall, count * DAY);
    case 'weeks':
      return floorTo(wall - FIRST_MONDAY, count * 7 * DAY) + FIRST_MONDAY;
    case 'months':
      return floorMonths(wall, count);
    case 'years':
      return floorMonths(wall, count * 12);
    default:
      return undefined;
  }
}

/** The first instant at which the clocks show this wall time, or have jumped past it. */
function firstInstant(zone: TimeZone, wall: number): number {
  const instant = instantOf(zone, wall);
  return instant + zone(instant) === wall ? instant : changeBetween(zone, instant - DAY, instant);
}

/**
 * The start of the period that `date` lies in, such as its day or its quarter of an hour, by the
 * clocks of a time zone. Weeks start on Monday. Months and years are counted from year 0, and
 * shorter units from 1970, so `{ months: 3 }` gives quarters.
 *
 * An hour that the clocks repeat is two periods. A day whose midnight they skip starts when they
 * jump.
 *
 * @throws TypeError for an invalid date or step, and RangeError for an unknown zone.
 *
 * @tasks group by month, group by day, truncate a date, time buckets, resample
 *
 * @example
 * ```ts
 * import { floorDate } from 'iterloom';
 *
 * const at = new Date('2025-07-01T02:40:00Z');
 * floorDate(at, { minutes: 15 }); // => new Date('2025-07-01T02:30:00Z')
 * floorDate(at, { days: 1 }, { timeZone: 'America/New_York' }); // => new Date('2025-06-30T04:00:00Z')
 * ```
 */
export function floorDate(date: Date, step: DatePeriod, options: FloorDateOptions = {}): Date {
  const instant = isDate(date) ? date.getTime() : NaN;
  if (Number.isNaN(instant)) throw badArgument(NAME, 'date', 'a valid Date', date);
  checkOptions(NAME, options);
  const zone = timeZoneOf(NAME, options.timeZone);
  const units = Object.keys(Object(step) as object);
  const unit = units.length === 1 ? units[0] : '';
  const count = (Object(step) as Record<string, number>)[unit];
  const offset = zone(instant);
  const wall = floorWall(instant + offset, unit, count);
  if (wall === undefined)
    throw badArgument(NAME, 'step', 'one unit from seconds to years, as in { days: 1 }', step);
  checkInteger(NAME, unit, count, 1);
  const isWithinDay = unit === 'hours' || unit === 'minutes' || unit === 'seconds';
  return new Date(
    isWithinDay && zone(wall - offset) === offset ? wall - offset : firstInstant(zone, wall),
  );
}
