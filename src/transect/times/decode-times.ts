import { checkChoice } from '../../errors/checks.ts';
import { checkVariable, keyword, type Variable } from '../dataset.ts';
import { type CalendarTime, DecodedTime, YearZeroTime } from './calendar-time.ts';
import { CALENDAR_NAMES, dayFromNumber } from './calendars.ts';
import { DIGIT_UNITS, timeFromDigits } from './date-digits.ts';
import { DAY, parseTimeUnits, SECOND } from './time-units.ts';

const NAME = 'decodeTimes';
/** About 270 million years. */
const MAX_DAYS = 1e11;
/** NumPy's "not a time", which xarray writes without declaring it. */
const NOT_A_TIME = -9_223_372_036_854_775_808n;

const modulo = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

/** In nanoseconds, to the nearest microsecond. */
function elapsed(value: number | bigint, step: bigint): bigint {
  if (typeof value === 'bigint') return value * step;
  const whole = Math.trunc(value);
  const exact = BigInt(whole) * step + BigInt(Math.round((value - whole) * Number(step)));
  // A fraction of a day that misses a whole second by under a microsecond was meant to hit it.
  const miss = modulo(exact + SECOND / 2n, SECOND) - SECOND / 2n;
  return step >= SECOND && miss > -1000n && miss < 1000n ? exact - miss : exact;
}

/**
 * The dates that a time variable's numbers stand for, by its `units` and `calendar` attributes. It
 * knows the calendars of climate models too (`360_day`, `noleap`, `all_leap`), whose dates a `Date`
 * cannot always hold. The result has one object for each value, in the order of `data`, and
 * `undefined` for NaN. Times are in UTC, to the microsecond. It reads the dates of UDUNITS, packed
 * ones such as `19700101T1215` among them, and ICON's `day as %Y%m%d.%f`, to the second.
 *
 * Throws a `RangeError` for an unknown calendar, for units that are not like
 * `"days since 2000-01-01"` (a `TypeError` if there are none), and for months or years in a calendar
 * where their length varies.
 *
 * Memory: one object for each value.
 *
 * @tasks NetCDF time to dates
 *
 * @example
 * ```ts
 * import { decodeTimes } from 'iterloom/transect';
 *
 * const attrs = { units: 'days since 2000-01-01', calendar: '360_day' };
 * const times = decodeTimes({ dims: ['time'], shape: [2], data: Float64Array.of(0.5, 59), attrs });
 *
 * times.map(String); // => ['2000-01-01T12:00:00', '2000-02-30T00:00:00']
 * times[1]?.day; // => 30
 * times[0]?.toDate(); // => new Date('2000-01-01T12:00:00Z')
 * times[1]?.toDate(); // throws RangeError
 * ```
 */
export function decodeTimes(variable: Variable): (CalendarTime | undefined)[] {
  checkVariable(NAME, 'variable', variable);
  const calendarName = keyword(variable, 'calendar') || 'standard';
  checkChoice(NAME, 'the calendar attribute', calendarName, Object.keys(CALENDAR_NAMES));
  const calendar = CALENDAR_NAMES[calendarName];
  if (keyword(variable, 'units') === DIGIT_UNITS) {
    return Array.from(variable.data as ArrayLike<number | bigint>, (value) =>
      Number.isNaN(value) ? undefined : timeFromDigits(NAME, Number(value), calendar),
    );
  }
  const { step, origin, addsYearZero } = parseTimeUnits(NAME, variable.attrs.units, calendar);
  const Time = addsYearZero ? YearZeroTime : DecodedTime;
  return Array.from(variable.data as ArrayLike<number | bigint>, (value, i) => {
    if (Number.isNaN(value) || value === NOT_A_TIME) return undefined;
    if (Math.abs(Number(value) * Number(step)) > MAX_DAYS * Number(DAY)) {
      throw new RangeError(`${NAME}: the value ${value} at index ${i} is too large for a time`);
    }
    const time = origin + elapsed(value, step) + 500n;
    const sinceMidnight = modulo(time, DAY);
    const day = dayFromNumber(calendar, Number((time - sinceMidnight) / DAY));
    return new Time(calendar, day, Number(sinceMidnight / 1000n));
  });
}
