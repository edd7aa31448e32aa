// ICON and CDO write a date as the digits of a number: 20200229.5 is noon on 29 February 2020.
import { type CalendarTime, DecodedTime, YearZeroTime } from './calendar-time.ts';
import { type Calendar, dayFromNumber, numberFromDay, skipsYearZero } from './calendars.ts';

export const DIGIT_UNITS = 'day as %y%m%d.%f';
const SECONDS_A_DAY = 86_400;

export function timeFromDigits(name: string, value: number, calendar: Calendar): CalendarTime {
  const digits = Math.floor(value);
  const [year, month, day] = [
    Math.floor(digits / 1e4),
    Math.floor(digits / 100) % 100,
    digits % 100,
  ];
  const addsYearZero = year === 0 && skipsYearZero(calendar);
  const days =
    value >= 0 && value < 1e12
      ? numberFromDay(calendar, [addsYearZero ? -1 : year, month, day])
      : undefined;
  if (days === undefined) {
    throw new RangeError(`${name}: the ${calendar} calendar has no day ${value}`);
  }
  // The date takes up so many digits that parts of a second are only rounding.
  const seconds = Math.round((value - digits) * SECONDS_A_DAY);
  const date = dayFromNumber(calendar, days + Math.floor(seconds / SECONDS_A_DAY));
  const Time = addsYearZero ? YearZeroTime : DecodedTime;
  return new Time(calendar, date, (seconds % SECONDS_A_DAY) * 1e6);
}
