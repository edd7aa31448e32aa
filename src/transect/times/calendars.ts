// The calendars of the CF conventions, each as a count of days. Years are astronomical: 0 is 1 BC.

/** A calendar of the CF conventions, by its preferred name. */
export type Calendar =
  'standard' | 'proleptic_gregorian' | 'julian' | 'noleap' | 'all_leap' | '360_day';

export type Day = [year: number, month: number, day: number];

/** A calendar that follows one rule for all time. */
interface Rule {
  meanYear: number;
  /** The number of a year's first day. In the real calendars, 1 January 1970 (Gregorian) is 0. */
  startOf(year: number): number;
}

/** How many of the years from 0 up to this one are multiples of `n`. */
const multiples = (year: number, n: number): number => Math.ceil(year / n);

const GREGORIAN: Rule = {
  meanYear: 365.2425,
  startOf: (year) =>
    365 * year + multiples(year, 4) - multiples(year, 100) + multiples(year, 400) - 719_528,
};
const JULIAN: Rule = {
  meanYear: 365.25,
  startOf: (year) => 365 * year + multiples(year, 4) - 719_530,
};
const RULES: Record<Exclude<Calendar, 'standard'>, Rule> = {
  proleptic_gregorian: GREGORIAN,
  julian: JULIAN,
  noleap: { meanYear: 365, startOf: (year) => 365 * year },
  all_leap: { meanYear: 366, startOf: (year) => 366 * year },
  '360_day': { meanYear: 360, startOf: (year) => 360 * year },
};

/** 15 October 1582, from which the standard calendar is Gregorian. The day before was the 4th. */
const REFORM = -141_427;
const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const CALENDAR_NAMES: Record<string, Calendar> = {
  standard: 'standard',
  gregorian: 'standard',
  proleptic_gregorian: 'proleptic_gregorian',
  julian: 'julian',
  noleap: 'noleap',
  no_leap: 'noleap',
  '365_day': 'noleap',
  all_leap: 'all_leap',
  '366_day': 'all_leap',
  '360_day': '360_day',
};

export const isRealCalendar = (calendar: Calendar): boolean =>
  calendar === 'standard' || calendar === 'proleptic_gregorian' || calendar === 'julian';

/** As historians count, these go from the year -1 straight to 1. */
export const skipsYearZero = (calendar: Calendar): boolean =>
  calendar === 'standard' || calendar === 'julian';

function monthsOf(rule: Rule, year: number): number[] {
  const days = rule.startOf(year + 1) - rule.startOf(year);
  return days === 360 ? MONTHS.map(() => 30) : MONTHS.with(1, days - 337);
}

export function dayFromNumber(calendar: Calendar, number: number): Day {
  const rule = calendar !== 'standard' ? RULES[calendar] : number < REFORM ? JULIAN : GREGORIAN;
  let year = Math.floor((number - rule.startOf(0)) / rule.meanYear) + 1;
  while (rule.startOf(year) > number) year--;
  const months = monthsOf(rule, year);
  let [month, day] = [0, number - rule.startOf(year)];
  while (day >= months[month]) day -= months[month++];
  return [year <= 0 && skipsYearZero(calendar) ? year - 1 : year, month + 1, day + 1];
}

/** `undefined` if the calendar has no such day. */
export function numberFromDay(calendar: Calendar, wanted: Day): number | undefined {
  const [written, month, day] = wanted;
  const year = written < 0 && skipsYearZero(calendar) ? written + 1 : written;
  return (calendar === 'standard' ? [GREGORIAN, JULIAN] : [RULES[calendar]])
    .map((rule) =>
      monthsOf(rule, year)
        .slice(0, month - 1)
        .reduce((a, b) => a + b, rule.startOf(year) + day - 1),
    )
    .find((number) => dayFromNumber(calendar, number).every((part, i) => part === wanted[i]));
}
