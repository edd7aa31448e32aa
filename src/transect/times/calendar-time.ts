import { type Calendar, type Day, isRealCalendar, numberFromDay } from './calendars.ts';

/** A date and a time of day in UTC, in a calendar that may have days which a `Date` lacks. */
export interface CalendarTime {
  /** The calendar that the date is in. */
  readonly calendar: Calendar;
  /** The year. The standard and Julian calendars have a year 0 only if the units count from it. */
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  /** From 1 to 31. */
  readonly day: number;
  /** From 0 to 23. */
  readonly hour: number;
  /** From 0 to 59. */
  readonly minute: number;
  /** From 0 to 59. */
  readonly second: number;
  /** From 0 to 999,999. */
  readonly microsecond: number;
  /** Such as `2000-02-30T12:00:00`, with six more digits if there are microseconds. */
  toString(): string;
  /** The same text. */
  toJSON(): string;
  /**
   * The same instant as a `Date`, to the millisecond. For a model's calendar it is the Gregorian
   * day of the same name, and a `RangeError` if there is none, as for 30 February.
   */
  toDate(): Date;
}

const padded = (number: number, digits = 2): string => String(number).padStart(digits, '0');

export class DecodedTime implements CalendarTime {
  readonly calendar: Calendar;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;

  /** `microseconds` count from midnight. */
  constructor(calendar: Calendar, [year, month, day]: Day, microseconds: number) {
    const seconds = Math.floor(microseconds / 1e6);
    this.calendar = calendar;
    this.year = year;
    this.month = month;
    this.day = day;
    this.hour = Math.floor(seconds / 3600);
    this.minute = Math.floor(seconds / 60) % 60;
    this.second = seconds % 60;
    this.microsecond = microseconds % 1e6;
  }

  toString(): string {
    const { year, month, day, hour, minute, second, microsecond } = this;
    const date = `${year < 0 ? '-' : ''}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
    const fraction = microsecond > 0 ? `.${padded(microsecond, 6)}` : '';
    return `${date}T${padded(hour)}:${padded(minute)}:${padded(second)}${fraction}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** The year as the calendar itself numbers it. */
  protected calendarYear(): number {
    return this.year;
  }

  toDate(): Date {
    const calendar = isRealCalendar(this.calendar) ? this.calendar : 'proleptic_gregorian';
    const days = numberFromDay(calendar, [this.calendarYear(), this.month, this.day]) ?? NaN;
    const seconds = ((days * 24 + this.hour) * 60 + this.minute) * 60 + this.second;
    const date = new Date(seconds * 1000 + Math.floor(this.microsecond / 1000));
    if (!Number.isNaN(date.getTime())) return date;
    throw new RangeError(
      `toDate: no Date can hold ${this.toString()} of the ${this.calendar} calendar`,
    );
  }
}

/** A time in the standard or Julian calendar, where 1 BC is called the year 0. */
export class YearZeroTime extends DecodedTime {
  constructor(calendar: Calendar, [year, month, day]: Day, microseconds: number) {
    super(calendar, [year < 0 ? year + 1 : year, month, day], microseconds);
  }

  protected override calendarYear(): number {
    return this.year <= 0 ? this.year - 1 : this.year;
  }
}
