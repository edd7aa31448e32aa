import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { instantOf, timeZoneOf } from './time-zone.ts';

const HOUR = 3_600_000;

test.each([
  ['America/New_York', '2024-03-10T07:00Z'],
  ['America/New_York', '2024-11-03T06:00Z'],
  ['America/New_York', '1883-11-18T17:00Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['America/Havana', '2023-11-05T05:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['Pacific/Kwajalein', '1969-09-30T13:00Z'],
  ['Africa/Monrovia', '1972-01-07T00:44:30Z'],
])('agrees with Temporal around the change in %s at %s', (id, text) => {
  const zone = timeZoneOf('test', id);
  const change = Date.parse(text);
  expect(zone(change - 1)).not.toBe(zone(change));
  for (let step = -60; step <= 60; step++) {
    for (const time of [change + (step * HOUR) / 2, change + (step * HOUR) / 2 - 1]) {
      const instant = Temporal.Instant.fromEpochMilliseconds(time);
      expect(zone(time)).toBe(instant.toZonedDateTimeISO(id).offsetNanoseconds / 1e6);
      const wall = instant.toZonedDateTimeISO('UTC').toPlainDateTime();
      expect(instantOf(zone, time)).toBe(wall.toZonedDateTime(id).epochMilliseconds);
    }
  }
});

test("'local' is the zone that Date uses", () => {
  const zone = timeZoneOf('test', 'local');
  for (const text of ['1850-01-01T00:00', '2024-03-10T02:30', '2024-11-03T23:30']) {
    expect(instantOf(zone, Date.parse(`${text}Z`))).toBe(Date.parse(text));
  }
});

test('the first and the last Date have an offset', () => {
  const zone = timeZoneOf('test', 'Etc/GMT-3');
  expect([zone(-8.64e15), zone(8.64e15)]).toEqual([3 * HOUR, 3 * HOUR]);
});

test('refuses what is no zone', () => {
  expect(() => timeZoneOf('f', 'New York')).toThrow(/^f: timeZone must be .*, got "New York"$/);
  expect(() => timeZoneOf('f', 5)).toThrow(TypeError);
});
