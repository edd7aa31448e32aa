import { dateRange } from 'iterloom';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const { Duration, Instant, PlainDate, PlainDateTime, PlainTime, PlainYearMonth } = Temporal;
const amsterdam = (text) => PlainDateTime.from(text).toZonedDateTime('Europe/Amsterdam');
const clocks = (times) =>
  [...times].map((t) => `${t.toPlainTime().toString().slice(0, 5)}${t.offset.slice(0, 3)}`);
const texts = (items) => [...items].map(String);

test('Dates step by a day or by milliseconds, backwards from the later one', () => {
  const [early, late] = [new Date('2010-02-20'), new Date('2010-04-21')];
  expect(dateRange(early, late).length).toBe(60);
  expect(dateRange(early, late, 2 * 86_400_000).length).toBe(30);
  expect(dateRange(late, early).at(-1)).toEqual(new Date('2010-02-21'));
  for (const step of [4, -4])
    expect([...dateRange(new Date(9), new Date(0), step)].map(Number)).toEqual([9, 5, 1]);
  expect([...dateRange(early, late, -1), ...dateRange(early, early)]).toEqual([]);
});

test('a range of Dates finds them by time, and shares no Date with its caller', () => {
  const start = new Date(100);
  const times = dateRange(start, new Date(0), 10);
  start.setTime(5);
  times.at(0).setTime(7);
  const probes = [new Date(100), new Date(30), new Date(35), new Date(0), new Date(NaN), 30];
  expect(probes.map((date) => times.indexOf(date))).toEqual([0, 7, -1, -1, -1, -1]);
});

test('half hours are even in real time across both changes of 2000 in Amsterdam', () => {
  const night = (day) =>
    dateRange(amsterdam(`${day}T01:00`), amsterdam(`${day}T04:00`), { minutes: 30 });
  expect(clocks(night('2000-03-26'))).toEqual(['01:00+01', '01:30+01', '03:00+02', '03:30+02']);
  expect(clocks(night('2000-10-29'))).toEqual([
    '01:00+02',
    '01:30+02',
    '02:00+02',
    '02:30+02',
    '02:00+01',
    '02:30+01',
    '03:00+01',
    '03:30+01',
  ]);
});

test('days keep the wall clock, and return to it after a day that lacks the time', () => {
  const days = dateRange(amsterdam('2000-03-25T02:30'), amsterdam('2000-03-28T00:00'));
  expect(clocks(days)).toEqual(['02:30+01', '03:30+02', '02:30+02']);
  const hours = dateRange(amsterdam('2000-03-25T12:00'), amsterdam('2000-03-27T00:00'), 'PT24H');
  expect(clocks(hours)).toEqual(['12:00+01', '13:00+02']);
});

test('months return to the 31st, also in slices and in reverse', () => {
  const months = dateRange(
    PlainDate.from('2024-01-31'),
    PlainDate.from('2024-05-31'),
    Duration.from({ months: 1 }),
  );
  const expected = ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30'];
  expect(texts(months)).toEqual(expected);
  expect(texts(months.slice(1).reversed())).toEqual(expected.slice(1).reverse());
  expect(
    [...expected, '2024-03-29', '2024-05-31'].map((day) => months.indexOf(PlainDate.from(day))),
  ).toEqual([0, 1, 2, 3, -1, -1]);
  expect(months.includes('2024-01-31')).toBe(false);
});

test.each([
  [PlainDate, '2024-03-01', '2024-02-28', undefined, ['2024-03-01', '2024-02-29']],
  [PlainDate, '2024-03-15', '2024-03-01', { weeks: 1 }, ['2024-03-15', '2024-03-08']],
  [PlainDate, '2024-03-01', '2024-03-15', '-P1D', []],
  [PlainYearMonth, '2023-12', '2024-02', undefined, ['2023-12', '2024-01']],
  [PlainTime, '09:00', '23:59', { hours: 8 }, ['09:00:00', '17:00:00']],
  [PlainTime, '09:00', '00:00', { hours: 8 }, ['09:00:00', '01:00:00']],
  [
    Instant,
    '2024-01-01T00:00Z',
    '2024-01-02T00:01Z',
    undefined,
    ['2024-01-01T00:00:00Z', '2024-01-02T00:00:00Z'],
  ],
  [PlainDate, '+275000-01-01', '+275760-09-13', { years: 500 }, ['+275000-01-01', '+275500-01-01']],
])('case %#: each Temporal type', (Type, start, stop, step, expected) => {
  expect(texts(dateRange(Type.from(start), Type.from(stop), step))).toEqual(expected);
});

test('a multiple of a step stays exact past 2^53 nanoseconds', () => {
  const stop = new Instant(10n ** 18n);
  const ticks = dateRange(new Instant(0n), stop, { microseconds: 1, nanoseconds: 1 });
  expect(ticks.at(-1).epochNanoseconds).toBe((10n ** 18n / 1001n) * 1001n);
  expect(() => dateRange(new Instant(0n), stop, { nanoseconds: 1 })).toThrow(/2\^53/);
});

const [day, date] = [PlainDate.from('2024-01-01'), new Date(0)];

test.each([
  [['2024-01-01', '2024-02-01'], TypeError, 'start'],
  [[new Date(NaN), date], RangeError, 'start'],
  [[date, day], TypeError, 'stop'],
  [[day, date], TypeError, 'stop'],
  [[date, date, 0], RangeError, 'step'],
  [[date, date, 'P1D'], TypeError, 'step'],
  [[day, day, 1000], TypeError, 'step'],
  [[day, day, { days: 0 }], RangeError, 'step'],
  [[day, day, { hours: 1 }], RangeError, 'step'],
  [[day, day, 'daily'], RangeError, 'step'],
])('case %#: a bad argument is named', (args, Kind, param) => {
  expect(() => dateRange(...args)).toThrow(Kind);
  expect(() => dateRange(...args)).toThrow(`dateRange: ${param} must be`);
});
