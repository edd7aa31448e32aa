import { badArgument } from '../../errors/checks.ts';
import { isError } from '../../errors/is-error.ts';
import { isDate } from '../../values/built-ins.ts';
import { firstPast, type Line } from './line.ts';
import { type DateStep, rangeOfDates } from './range-of-dates.ts';
import { LineRange, type Range, stepsWithin } from './ranges.ts';

/** What `dateRange` needs of a Temporal date, time or instant, native or polyfilled. */
export interface TemporalPoint<T> {
  /** The value that lies a duration later. */
  add(duration: never): T;
  /** The duration from this value to another. */
  until(other: never): unknown;
}

/** A `Temporal.Duration`, its fields as in `{ months: 1 }`, or its text as in `'PT30M'`. */
export type DurationLike =
  | string
  | {
      readonly [
        Unit in
          | 'years'
          | 'months'
          | 'weeks'
          | 'days'
          | 'hours'
          | 'minutes'
          | 'seconds'
          | 'milliseconds'
          | 'microseconds'
          | 'nanoseconds'
      ]?: number | undefined;
    };

type Fields = Record<keyof Exclude<DurationLike, string>, number>;

interface Duration extends Fields {
  sign: number;
  negated(): Duration;
  constructor: { from(duration: DurationLike): Duration };
}

interface Point {
  add(duration: DurationLike): Point;
  until(other: Point): Duration;
  constructor: { compare(a: Point, b: Point): number };
  [Symbol.toStringTag]: string;
}

const BILLION = 1_000_000_000n;

const DEFAULT_STEPS: Partial<Record<string, DurationLike>> = {
  'Temporal.Instant': { hours: 24 },
  'Temporal.PlainYearMonth': { months: 1 },
};

const tagOf = (value: unknown): string =>
  (Object(value) as Partial<Point>)[Symbol.toStringTag] ?? '';

/** The part of a duration below a day. */
function nanosecondsOf(duration: Fields): bigint {
  const minutes = BigInt(duration.hours) * 60n + BigInt(duration.minutes);
  const milliseconds =
    (minutes * 60n + BigInt(duration.seconds)) * 1000n + BigInt(duration.milliseconds);
  return (
    (milliseconds * 1000n + BigInt(duration.microseconds)) * 1000n + BigInt(duration.nanoseconds)
  );
}

function times(duration: Duration, factor: number): DurationLike {
  const nanoseconds = nanosecondsOf(duration) * BigInt(factor);
  return {
    years: duration.years * factor,
    months: duration.months * factor,
    weeks: duration.weeks * factor,
    days: duration.days * factor,
    seconds: Number(nanoseconds / BILLION),
    nanoseconds: Number(nanoseconds % BILLION),
  };
}

function durationOf(start: Point, step: DurationLike): Duration {
  let Kind = RangeError;
  try {
    const duration = start.until(start).constructor.from(step);
    // A step finer than the values, such as an hour for a PlainDate, would repeat them.
    if (start.constructor.compare(start.add(duration), start) !== 0) return duration;
  } catch (error) {
    if (isError(error) && error.name === 'TypeError') Kind = TypeError;
  }
  throw badArgument('dateRange', 'step', `a duration that moves a ${tagOf(start)}`, step, Kind);
}

function temporalRange(start: Point, stop: Point, step: DurationLike | undefined): Range<Point> {
  const tag = tagOf(start);
  if (!/^Temporal\.(?!Duration|PlainMonthDay)/.test(tag)) {
    throw badArgument('dateRange', 'start', 'a Date or a Temporal date or time', start);
  }
  const accepts = (value: unknown): boolean => tagOf(value) === tag;
  if (!accepts(stop)) throw badArgument('dateRange', 'stop', `a ${tag} like start`, stop);
  const given = durationOf(start, step ?? DEFAULT_STEPS[tag] ?? { days: 1 });
  const each =
    given.sign > 0 && start.constructor.compare(start, stop) > 0 ? given.negated() : given;
  const line: Line<Point> = {
    at: (position) => (position === 0 ? start : start.add(times(each, position))),
    accepts,
    compare: (a, b) => start.constructor.compare(a, b) * each.sign,
    locate: () => NaN,
    isUneven: Boolean(each.years || each.months || each.weeks || each.days),
  };
  // A time of day wraps at midnight, so a search for the end might never find it.
  if (tag === 'Temporal.PlainTime') {
    const length = stepsWithin(nanosecondsOf(start.until(stop)), nanosecondsOf(each));
    return new LineRange(line, Number(length));
  }
  const isPast = (position: number): boolean => {
    try {
      return line.compare(line.at(position), stop) >= 0;
    } catch (error) {
      // The search has overshot the dates that Temporal has.
      if (isError(error) && error.name === 'RangeError') return true;
      throw error;
    }
  };
  const length = firstPast(isPast, 0, 2 ** 53);
  if (Number.isSafeInteger(length)) return new LineRange(line, length);
  throw badArgument('dateRange', 'step', 'long enough for under 2^53 items', step, RangeError);
}

/**
 * A range of the dates from `start` up to but not including `stop`, backwards if `start` is the
 * later. Item i is `start + i × step`, so a monthly range from 31 January returns to the 31st.
 *
 * For Dates, `step` is a number of milliseconds, or units such as `{ months: 1 }` in local time.
 * The default is a local calendar day if `start` is at local midnight but not at midnight in UTC,
 * and else 24 hours. For Temporal values `step` is a duration, by default one day.
 *
 * Memory: O(1).
 *
 * @throws RangeError if a Date is invalid, or `step` does not move `start`.
 *
 * @tasks every day between two dates, list of months, calendar days
 *
 * @example
 * ```ts
 * import { dateRange } from 'iterloom';
 *
 * const days = dateRange(new Date('2024-02-27'), new Date('2024-03-02'));
 * [...days].map((day) => day.getUTCDate()); // => [27, 28, 29, 1]
 *
 * const months = dateRange(new Date(2024, 0, 31), new Date(2024, 3, 1), { months: 1 });
 * [...months].map((day) => day.getDate()); // => [31, 29, 31]
 * ```
 */
export function dateRange(start: Date, stop: Date, step?: number | DateStep): Range<Date>;
export function dateRange<T extends TemporalPoint<T>>(
  start: T,
  stop: NoInfer<T>,
  step?: DurationLike,
): Range<T>;
export function dateRange(start: unknown, stop: unknown, step?: unknown): Range<unknown> {
  return isDate(start)
    ? rangeOfDates(start, stop as Date, step)
    : temporalRange(start as Point, stop as Point, step as DurationLike | undefined);
}
