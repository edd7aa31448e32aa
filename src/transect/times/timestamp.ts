// The reference time of a unit, as UDUNITS writes it: a date, a clock and a zone. Each is either
// broken (2000-1-31, 12:15) or packed (20000131, 1215).
import type { Day } from './calendars.ts';

const DATES = [
  /^([+-]?\d{1,7})-(\d\d?)(?:-(\d\d?))?(?![\d:.])/,
  /^([+-]?\d{4})(\d\d?)(\d\d?)?(?![\d:.])/,
  /^([+-]?\d{1,4})(?![\d:.-])/,
];
const CLOCKS = [
  /^[t _](\d\d?):(\d\d?)(?::(\d\d?(?:\.\d*)?))?(?![\d:.])/,
  /^[t _](\d\d?)(?:(\d\d?)(\d\d?(?:\.\d*)?)?)?(?![\d:.])/,
  /^t?/,
];
const ZONE = /^ ?(?:z|utc|gmt)? ?(?:([+-]?)(\d\d?)(?::(\d\d?)|(\d\d))?)?$/;

export interface Timestamp {
  date: Day;
  /** From midnight in UTC, which may be on another day. */
  minutes: number;
  seconds: number;
  /** Whether a clock can show the time and the zone. */
  isOnClock: boolean;
}

/** The numbers that the first matching pattern finds, and the text after them. */
function take(patterns: RegExp[], text: string): [(number | undefined)[], string] | undefined {
  const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return undefined;
  const parts: (string | undefined)[] = match.slice(1);
  const numbers = parts.map((part) => (part === undefined ? undefined : Number(part)));
  return [numbers, text.slice(match[0].length)];
}

/** `text` is in lower case, with single spaces. */
export function parseTimestamp(text: string): Timestamp | undefined {
  const date = take(DATES, text);
  const clock = date && take(CLOCKS, date[1]);
  const zone: (string | undefined)[] | null | undefined = clock && ZONE.exec(clock[1]);
  if (!date || !clock || !zone) return undefined;
  const [year = 0, month = 1, day = 1] = date[0];
  const [hour = 0, minute = 0, seconds = 0] = clock[0];
  const [zoneHours, zoneMinutes] = [zone[2], zone[3] ?? zone[4]].map((part) => Number(part ?? 0));
  const offset = (zone[1] === '-' ? -1 : 1) * (zoneHours * 60 + zoneMinutes);
  const isTime = hour < 24 ? minute < 60 && seconds < 61 : hour + minute + seconds === 24;
  return {
    date: [year, month, day],
    minutes: hour * 60 + minute - offset,
    seconds,
    isOnClock: isTime && zoneHours <= 24 && zoneMinutes < 60,
  };
}
