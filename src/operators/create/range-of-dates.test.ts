import { runInNewContext } from 'node:vm';
import { dateRange } from 'iterloom';
import { deepEqual } from 'iterloom/collections';
import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

const local = (dates) => [...dates].map((date) => `${date.getDate()} ${date.getHours()}h`);

test('the default step from local midnight is a calendar day', () => {
  vi.stubEnv('TZ', 'America/New_York');
  const [start, stop] = [new Date(2010, 10, 6), new Date(2010, 10, 9)];
  expect(local(dateRange(start, stop))).toEqual(['6 0h', '7 0h', '8 0h']);
  expect(local(dateRange(stop, start))).toEqual(['9 0h', '8 0h', '7 0h']);
  expect(local(dateRange(start, stop, 86_400_000))).toEqual(['6 0h', '7 0h', '7 23h', '8 23h']);
  expect(local(dateRange(new Date(2010, 10, 6, 12), stop))).toEqual(['6 12h', '7 11h', '8 11h']);
  expect(deepEqual(dateRange(start, stop), dateRange(start, stop, { days: 1 }))).toBe(true);
});

test('midnight in UTC keeps to UTC, and a day may start at 01:00', () => {
  vi.stubEnv('TZ', 'Europe/London');
  expect(local(dateRange(new Date('2024-03-31'), new Date('2024-04-02')))).toEqual([
    '31 0h',
    '1 1h',
  ]);
  vi.stubEnv('TZ', 'America/Sao_Paulo');
  expect(local(dateRange(new Date(2017, 9, 15), new Date(2017, 9, 17)))).toEqual([
    '15 1h',
    '16 0h',
  ]);
});

test.each([
  { days: 3 },
  { months: 1 },
  { years: 1 },
  { weeks: 2, hours: 5 },
  { months: 5, days: 2 },
])('steps of %o are those of Temporal', (step) => {
  vi.stubEnv('TZ', 'America/New_York');
  const ends = [new Date(2020, 0, 31, 2, 30), new Date(2021, 4, 31, 9)];
  const zoned = (date) =>
    Temporal.Instant.fromEpochMilliseconds(+date).toZonedDateTimeISO('America/New_York');
  for (const [start, stop] of [ends, ends.toReversed()]) {
    const dates = dateRange(start, stop, step);
    const expected = [...dateRange(zoned(start), zoned(stop), step)];
    expect([...dates].map(Number)).toEqual(expected.map((time) => time.epochMilliseconds));
    expect([...dates].map((date) => dates.indexOf(date))).toEqual([...expected.keys()]);
  }
});

test('the dates are copied, may come from another realm, and may be far apart', () => {
  const start = runInNewContext('new Date(2024, 1, 29)');
  const years = dateRange(start, new Date(8.64e15), { years: 1 });
  start.setTime(0);
  expect(local(years.slice(0, 5, 2))).toEqual(['29 0h', '28 0h', '29 0h']);
  expect(years.length).toBe(275_760 - 2024 + 1);
});

test('a bad step is named', () => {
  const step = (value) => () => dateRange(new Date(0), new Date(1), value);
  expect(step({ day: 1 })).toThrow(/one of years, .* got "day"/);
  expect(step({ days: 0.5 })).toThrow('step.days must be an integer');
  expect(step({ months: 1, days: -1 })).toThrow('the same sign');
  expect(step({})).toThrow(RangeError);
  expect(step(new Date())).toThrow(TypeError);
});
