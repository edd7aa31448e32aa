import { badArgument, checkInteger } from '../../errors/checks.ts';
import { firstPast, type Line } from './line.ts';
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
      ]?: number;
    };

type Fields = Required<Exclude<DurationLike, string>>;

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

const DAY = 86_400_000;
const BILLION = 1_000_000_000n;

const DEFAULT_STEPS: Partial<Record<string, DurationLike>> = {
  'Temporal.Instant': { hours: 24 },
  'Temporal.PlainYearMonth': { months: 1 },
};

const isValidDate = (value: unknown): value is Date =>
  value instanceof Date && !Number.isNaN(value.getTime());

const tagOf = (value: unknown): string =>
  (Object(value) as Partial<Point>)[Symbol.toStringTag] ?? '';

function millisecondRange(start: Date, stop: Date, step: number): Range<Date> {
  for (const [param, date] of Object.entries<unknown>({ start, stop })) {
    const Kind = date instanceof Date ? RangeError : TypeError;
    if (!isValidDate(date)) throw badArgument('dateRange', param, 'a valid Date', date, Kind);
  }
  checkInteger('dateRange', 'step', step, -Infinity);
  if (step === 0) throw badArgument('dateRange', 'step', 'other than 0', step, RangeError);
  const [first, end] = [start.getTime(), stop.getTime()];
  const each = first > end ? -Math.abs(step) : step;
  const line: Line<Date> = {
    at: (position) => new Date(first + position * each),
    accepts: isValidDate,
    compare: (a, b) => (a.getTime() - b.getTime()) * each,
    locate: (date) => (date.getTime() - first) / each,
  };
  return new LineRange(line, Number(stepsWithin(BigInt(end) - BigInt(first), BigInt(each))));
}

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
    if (error instanceof TypeError) Kind = TypeError;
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
      if (error instanceof RangeError) return true;
      throw error;
    }
  };
  const length = firstPast(isPast, 0, 2 ** 53);
  if (Number.isSafeInteger(length)) return new LineRange(line, length);
  throw badArgument('dateRange', 'step', 'long enough for under 2^53 items', step, RangeError);
}

/**
 * A range of the dates from `start` up to but not including `stop`, backwards if `start` is the
 * later. `step` is in milliseconds for Dates and a duration for Temporal values, and one day by
 * default. Item i is `start + i × step`, so a monthly range from 31 January returns to the 31st.
 *
 * Memory: O(1).
 *
 * @throws RangeError if a Date is invalid, or `step` does not move `start`.
 *
 * @example
 * ```ts
 * import { dateRange } from 'iterloom';
 *
 * const days = dateRange(new Date('2024-02-27'), new Date('2024-03-02'));
 * [...days].map((day) => day.getUTCDate()); // => [27, 28, 29, 1]
 * ```
 */
export function dateRange(start: Date, stop: Date, step?: number): Range<Date>;
export function dateRange<T extends TemporalPoint<T>>(
  start: T,
  stop: NoInfer<T>,
  step?: DurationLike,
): Range<T>;
export function dateRange(start: unknown, stop: unknown, step?: unknown): Range<unknown> {
  return start instanceof Date
    ? millisecondRange(start, stop as Date, (step ?? DAY) as number)
    : temporalRange(start as Point, stop as Point, step as DurationLike | undefined);
}
