// An instant is milliseconds since 1970, as `Date.now()` gives. A wall time is what a zone's clocks
// show, as the number that `Date.UTC` gives for those fields.

import { badArgument } from '../errors/checks.ts';

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type TimeZone = (instant: number) => number;

export const DAY = 86_400_000;

/** No zone has changed its clocks twice within so short a time. */
const PERIOD = 2 * DAY;
/** Enough for three centuries. A cache that is full starts afresh. */
const MAX_PERIODS = 60_000;
/** `Intl` reads names in any case, so there is no end to them. */
const MAX_ZONES = 1000;
/** A Date is at most this far from 1970. */
const MAX_INSTANT = 8.64e15;

/** A period's offset before and after the instant `change`. They are equal in most. */
interface Period {
  before: number;
  change: number;
  after: number;
}

const clamp = (instant: number): number => Math.max(-MAX_INSTANT, Math.min(instant, MAX_INSTANT));

const utc: TimeZone = () => 0;

// It is not cached, as a program may change its zone. `getTimezoneOffset` would drop the seconds.
const local: TimeZone = (instant) => {
  const date = new Date(clamp(instant));
  const days = ((date.getDay() - date.getUTCDay() + 8) % 7) - 1;
  const hours = days * 24 + date.getHours() - date.getUTCHours();
  const minutes = hours * 60 + date.getMinutes() - date.getUTCMinutes();
  return (minutes * 60 + date.getSeconds() - date.getUTCSeconds()) * 1000;
};

/** Asks `Intl`, which takes microseconds. It writes an offset as `GMT`, or as `GMT-04:56:02`. */
function fromIntl(timeZone: string): TimeZone {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const match = /GMT(.)(\d+):(\d+):?(\d*)/.exec(format.format(clamp(instant)));
    if (!match) return 0;
    const [, sign, hours, minutes, seconds] = match;
    return ((sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds)) | 0;
  };
}

function cached(zone: TimeZone): TimeZone {
  const periods = new Map<number, Period>();
  const learn = (index: number): Period => {
    const [start, end] = [index * PERIOD, (index + 1) * PERIOD];
    const before = periods.get(index - 1)?.after ?? zone(start);
    const after = periods.get(index + 1)?.before ?? zone(end);
    const change = before === after ? end : changeBetween(zone, start, end);
    const period = { before, change, after };
    if (periods.size === MAX_PERIODS) periods.clear();
    periods.set(index, period);
    return period;
  };
  return (instant) => {
    const index = Math.floor(instant / PERIOD) | 0;
    const period = periods.get(index) ?? learn(index);
    return instant < period.change ? period.before : period.after;
  };
}

const zones = /* @__PURE__ */ new Map<unknown, TimeZone>();

/** The zone that the option `timeZone` of the function `name` asks for. It throws if there is none. */
export function timeZoneOf(name: string, id: unknown = 'UTC'): TimeZone {
  return id === 'UTC' ? utc : id === 'local' ? local : (zones.get(id) ?? addZone(name, id));
}

function addZone(name: string, id: unknown): TimeZone {
  const expected = "'UTC', 'local' or an IANA name such as 'America/New_York'";
  if (typeof id !== 'string') throw badArgument(name, 'timeZone', expected, id);
  try {
    const zone = cached(fromIntl(id));
    if (zones.size === MAX_ZONES) zones.clear();
    zones.set(id, zone);
    return zone;
  } catch {
    throw badArgument(name, 'timeZone', expected, id, RangeError);
  }
}

/** The instant at which the clocks change, given that they do so once after `start` and by `end`. */
export function changeBetween(zone: TimeZone, start: number, end: number): number {
  const before = zone(start);
  while (end - start > 1) {
    const middle = start + Math.floor((end - start) / 2);
    if (zone(middle) === before) start = middle;
    else end = middle;
  }
  return end;
}

/**
 * The instant at which a zone's clocks show a wall time. A time that they show twice is the first
 * of the two. A time that they skip moves forward by the length of the gap, so 02:30 becomes 03:30.
 * `Date` and Temporal follow the same rule.
 */
export function instantOf(zone: TimeZone, wall: number): number {
  const before = zone(wall - DAY);
  const offset = zone(wall - before);
  return offset !== before && zone(wall - offset) === offset ? wall - offset : wall - before;
}
