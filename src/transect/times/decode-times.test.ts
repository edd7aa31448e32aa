import fc from 'fast-check';
import { expect, test } from 'vitest';
import { variable } from '../../../test/support/datasets.ts';
import { decodeTimes } from '../index.ts';

const decode = (data, units, calendar) =>
  decodeTimes(variable({ time: data.length }, data, { units, calendar }));

// The dates are those of cftime 1.6.2's num2date.
test.for([
  ['standard', 'days since 1850-01-01', 54845.25, '2000-02-29T06:00:00'],
  ['julian', 'days since 1850-01-01', 54845.25, '2000-02-28T06:00:00'],
  ['noleap', 'days since 1850-01-01', 54845.25, '2000-04-06T06:00:00'],
  ['365_day', 'days since 1850-01-01', 54845.25, '2000-04-06T06:00:00'],
  ['all_leap', 'days since 1850-01-01', 54845.25, '1999-11-07T06:00:00'],
  ['366_day', 'days since 1850-01-01', 54845.25, '1999-11-07T06:00:00'],
  ['360_day', 'days since 1850-01-01', 54845.25, '2002-05-06T06:00:00'],
  ['gregorian', 'hours since 1-1-1 00:00:0.0', 17067072, '1948-01-01T00:00:00'],
  ['proleptic_gregorian', 'hours since 1-1-1 00:00:0.0', 17067072, '1948-01-03T00:00:00'],
  ['standard', 'days since 1582-10-04', 1, '1582-10-15T00:00:00'],
  ['standard', 'days since 1582-10-15', -1, '1582-10-04T00:00:00'],
  ['julian', 'days since 0001-01-01', -1, '-0001-12-31T00:00:00'],
  ['noleap', 'days since 0001-01-01', -1, '0000-12-31T00:00:00'],
  ['standard', 'days since -4713-01-01 12:00', 2451545, '2000-01-01T12:00:00'],
  ['standard', 'seconds since 1992-10-08 15:15:42.5 -06:00', 1, '1992-10-08T21:15:43.500000'],
  ['standard', 'minutes since 2000-01-01T00:00:00+05:30', 0, '1999-12-31T18:30:00'],
  ['standard', 'milliseconds since 1970-01-01T00:00:00Z', -1.5, '1969-12-31T23:59:59.998500'],
  ['standard', 'days since 1900-01-01', 45000.041666666664, '2023-03-17T01:00:00'],
  ['360_day', 'months since 1960-01-01', 13.5, '1961-02-16T00:00:00'],
  ['noleap', 'common_years since 1960-01-01', 3, '1963-01-01T00:00:00'],
])('%s: %s + %d is %s', ([calendar, units, value, expected]) => {
  expect(JSON.stringify(decode([value], units, calendar))).toBe(`["${expected}"]`);
});

test.for(['standard', 'proleptic_gregorian'])(
  '%s times are the instants that Date counts',
  (calendar) => {
    fc.assert(
      fc.property(fc.integer({ min: -2e14, max: 2e14 }), (milliseconds) => {
        const [time] = decode([milliseconds], ' MSEC  since 1970-1-1 UTC', calendar);
        const date = new Date(milliseconds);
        expect(time.toDate()).toEqual(date);
        if (calendar === 'standard' && time.year < 1583) return;
        expect([time.year, time.month, time.day]).toEqual([
          date.getUTCFullYear(),
          date.getUTCMonth() + 1,
          date.getUTCDate(),
        ]);
      }),
    );
  },
);

// The dates are those that udunits2 prints.
test.for([
  ['since 19700101', '1970-01-01T00:00:00'],
  ['since 197002', '1970-02-01T00:00:00'],
  ['since 1970', '1970-01-01T00:00:00'],
  ['since 1970011', '1970-01-01T00:00:00'],
  ['since 2000-01-01T1215', '2000-01-01T12:15:00'],
  ['since 2000-01-01 1215', '2000-01-01T12:15:00'],
  ['since 2000-01-01T121', '2000-01-01T12:01:00'],
  ['since 20000101T121530.5', '2000-01-01T12:15:30.500000'],
  ['since 20000101 12:15', '2000-01-01T12:15:00'],
  ['since 20000101T12Z', '2000-01-01T12:00:00'],
  ['since 2000-01-01 12:00 -0630', '2000-01-01T18:30:00'],
  ['since 2000-01-01 12:00 530', '2000-01-01T06:30:00'],
  ['since 2000-01-01 12 6', '2000-01-01T06:00:00'],
  ['since 2000-01-01T', '2000-01-01T00:00:00'],
  ['after 2000-01-01', '2000-01-01T00:00:00'],
  ['@ 2000-01-01', '2000-01-01T00:00:00'],
])('hours %s start at %s', ([units, expected]) => {
  expect(String(decode([0], `hours ${units}`)[0])).toBe(expected);
});

test('a unit may have a factor', () => {
  expect(String(decode([3], '6 hours since 2000-01-01')[0])).toBe('2000-01-01T18:00:00');
});

test("reads ICON's dates, to the second", () => {
  const data = [20200229.5, 20201231.041666668, 20201231.999999996, NaN];
  expect(decode(data, 'day as %Y%m%d.%f', 'proleptic_gregorian').map(String)).toEqual([
    '2020-02-29T12:00:00',
    '2020-12-31T01:00:00',
    '2021-01-01T00:00:00',
    'undefined',
  ]);
});

test('a reference year of 0 is the year before 1', () => {
  const times = decode([-1, 15, 366], 'days since 0000-01-01');
  expect(times.map(String)).toEqual([
    '-0001-12-31T00:00:00',
    '0000-01-16T00:00:00',
    '0001-01-01T00:00:00',
  ]);
  expect(times.map((time) => (time.toDate() - times[2].toDate()) / 864e5)).toEqual([-367, -351, 0]);
});

test('64-bit integers keep their digits, and missing values are undefined', () => {
  const data = BigInt64Array.of(1_700_000_000_123_456_789n, -(2n ** 63n));
  expect(decode(data, 'nanoseconds since 1970-01-01').map(String)).toEqual([
    '2023-11-14T22:13:20.123457',
    'undefined',
  ]);
  expect(decode([NaN], 'days since 2000-01-01')).toEqual([undefined]);
});

test.for([
  [0, undefined, undefined, 'must be like "days since 2000-01-01", got undefined'],
  [20230229.5, 'day as %Y%m%d.%f', undefined, 'the standard calendar has no day 20230229.5'],
  [0, 'days since 197001011', undefined, 'must be like'],
  [0, 'days since 20000101121500', undefined, 'must be like'],
  [0, 'days since 19701301', undefined, 'has no "19701301"'],
  [0, 'days since 2000-01-01T2515', undefined, 'has no'],
  [0, 'days since 2000-01-01 600', undefined, 'has no'],
  [0, 'days since 2000-01-01 24:30', undefined, 'has no'],
  [0, 'days since 2000-01-01 12:00 EST', undefined, 'must be like'],
  [0, 'days since 2000-0101', undefined, 'must be like'],
  [0, 'months since 2000-01-01', 'noleap', '"months" have no fixed length in the noleap calendar'],
  [0, 'metres since 2000-01-01', undefined, 'are no unit of time'],
  [0, 'days since 2000-02-29', 'noleap', 'the noleap calendar has no "2000-02-29"'],
  [0, 'days since 1582-10-10', undefined, 'has no "1582-10-10"'],
  [0, 'days since 2000-01-01', 'constructor', 'the calendar attribute must be'],
  [Infinity, 'days since 2000-01-01', undefined, 'at index 0 is too large'],
])('refuses %d %s (%s)', ([value, units, calendar, message]) => {
  expect(() => decode([value], units, calendar)).toThrow(message);
});
