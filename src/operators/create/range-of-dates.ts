import { badArgument, checkInteger } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';
import { isPlainObject } from '../../values/value-kinds.ts';
import { firstPast, type Line } from './line.ts';
import { LineRange, type Range, stepsWithin } from './ranges.ts';

/** A step between Dates. Days and longer units follow the local calendar; the others are exact. */
export type DateStep = {
  readonly [
    Unit in 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds'
  ]?: number | undefined;
};

type Part = 'months' | 'days' | 'milliseconds';
type Span = Record<Part, number>;

const DAY = 86_400_000;

const UNITS: Record<keyof DateStep, [Part, number]> = {
  years: ['months', 12],
  months: ['months', 1],
  weeks: ['days', 7],
  days: ['days', 1],
  hours: ['milliseconds', 3_600_000],
  minutes: ['milliseconds', 60_000],
  seconds: ['milliseconds', 1000],
  milliseconds: ['milliseconds', 1],
};

const isValidDate = (value: unknown): value is Date =>
  isDate(value) && !Number.isNaN(value.getTime());

/** Where clocks go forward at midnight, a day may start at 01:00. */
const startsLocalDay = (date: Date): boolean =>
  new Date(date).setHours(0, 0, 0, 0) === date.getTime();

function spanOf(step: unknown): Span {
  const span = { months: 0, days: 0, milliseconds: 0 };
  if (!isPlainObject(step) && !('days' in Object(step))) {
    checkInteger('dateRange', 'step', step, -Infinity);
    return { ...span, milliseconds: step as number };
  }
  for (const key of isPlainObject(step) ? Object.keys(step) : []) {
    if (Object.hasOwn(UNITS, key)) continue;
    throw badArgument(
      'dateRange',
      'a unit of step',
      `one of ${Object.keys(UNITS).join(', ')}`,
      key,
    );
  }
  const signs = new Set<number>();
  for (const [unit, [part, size]] of Object.entries(UNITS)) {
    const count = (step as DateStep)[unit as keyof DateStep] ?? 0;
    checkInteger('dateRange', `step.${unit}`, count, -Infinity);
    if (count !== 0) signs.add(Math.sign(count));
    span[part] += count * size;
  }
  if (signs.size > 1) throw new RangeError('dateRange: the units of step must have the same sign');
  return span;
}

/** The same local time on another day. A day that its month lacks becomes the month's last. */
function shifted(start: Date, months: number, days: number): Date {
  const [year, month] = [start.getFullYear(), start.getMonth() + months];
  const lastDay = new Date(new Date(0).setUTCFullYear(year, month + 1, 0)).getUTCDate();
  const date = new Date(start);
  date.setFullYear(year, month, Math.min(start.getDate(), lastDay) + days);
  return date;
}

function calendarRange(start: Date, end: number, span: Span, sign: number): Range<Date> {
  const keepsDayStart = startsLocalDay(start);
  const line: Line<Date> = {
    at: (position) => {
      if (position === 0) return new Date(start);
      const steps = position * sign;
      const date = shifted(start, Math.abs(span.months) * steps, Math.abs(span.days) * steps);
      if (keepsDayStart) date.setHours(0, 0, 0, 0);
      return new Date(date.getTime() + Math.abs(span.milliseconds) * steps);
    },
    accepts: isValidDate,
    compare: (a, b) => (a.getTime() - b.getTime()) * sign,
    locate: (date) =>
      (date.getTime() - start.getTime()) /
      (sign * Math.abs((span.months * 30.436875 + span.days) * DAY + span.milliseconds)),
    isUneven: true,
  };
  // A date beyond those that exist is NaN, and so counts as past the end.
  const isPast = (position: number): boolean => !((line.at(position).getTime() - end) * sign < 0);
  return new LineRange(line, firstPast(isPast, line.locate(new Date(end)), 2 ** 53));
}

function millisecondRange(first: number, end: number, each: number): Range<Date> {
  const line: Line<Date> = {
    at: (position) => new Date(first + position * each),
    accepts: isValidDate,
    compare: (a, b) => (a.getTime() - b.getTime()) * each,
    locate: (date) => (date.getTime() - first) / each,
  };
  return new LineRange(line, Number(stepsWithin(BigInt(end) - BigInt(first), BigInt(each))));
}

/** `dateRange` for `Date` objects. */
export function rangeOfDates(start: Date, stop: Date, step: unknown): Range<Date> {
  for (const [param, date] of Object.entries<unknown>({ start, stop })) {
    const Kind = isDate(date) ? RangeError : TypeError;
    if (!isValidDate(date)) throw badArgument('dateRange', param, 'a valid Date', date, Kind);
  }
  const [first, end] = [start.getTime(), stop.getTime()];
  // Midnight in UTC is what `new Date('2024-02-27')` gives, and those dates stay in UTC.
  const span = spanOf(step ?? (startsLocalDay(start) && first % DAY !== 0 ? { days: 1 } : DAY));
  const given = Math.sign(span.months || span.days || span.milliseconds);
  if (given === 0) throw badArgument('dateRange', 'step', 'other than 0', step, RangeError);
  const sign = first > end ? -1 : given;
  return span.months || span.days
    ? calendarRange(new Date(first), end, span, sign)
    : millisecondRange(first, end, sign * Math.abs(span.milliseconds));
}
