import { isDate } from './built-ins.ts';
import { isDescending, isNullish, type NullishPlace } from './compare-values.ts';

/** A number for each of some keys. Where two numbers differ, they are in the order of their keys. */
export interface Ranks {
  numbers: number[];
  /** Whether equal numbers mean that the keys tie. A number holds only some letters of a string. */
  areExact: boolean;
}

/** Ranks keys that are all numbers, all Dates or all strings, and all `descending` or none. */
export function numericRanks(
  keys: readonly unknown[],
  sign: number,
  nullish: NullishPlace,
): Ranks | undefined {
  if (isDescending(keys[0]) && keys.every(isDescending)) {
    keys = keys.map(({ key }) => key);
    sign = -sign;
  }
  const sample = keys.find((key) => !isNullish(key));
  const areDates = isDate(sample);
  const part = typeof sample === 'string' ? tellingPart(keys, sample) : undefined;
  const numbers = new Array<number>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    let rank = NaN;
    if (part) {
      if (typeof key === 'string') rank = rankOfText(key, part);
    } else if (areDates) {
      if (isDate(key)) rank = key.getTime();
    } else if (typeof key === 'number') rank = key;
    // The infinities stand for nullish keys where those have a place.
    if (nullish ? Number.isFinite(rank) : !Number.isNaN(rank)) numbers[i] = sign * rank;
    else if (nullish && isNullish(key)) numbers[i] = nullish * Infinity;
    else return undefined;
  }
  return { numbers, areExact: !part || part.end >= part.longest };
}

/** The code units, after those that all the strings share, that fit in a number as digits. */
interface TellingPart {
  start: number;
  end: number;
  base: number;
  longest: number;
}

/** A number has 53 bits: seven ASCII letters, or three of any other kind. */
const MAX_DIGITS = 7;

function tellingPart(keys: readonly unknown[], sample: string): TellingPart {
  let start = sample.length;
  let longest = start;
  let bits = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'string') continue;
    let shared = 0;
    while (
      shared < start &&
      shared < key.length &&
      key.charCodeAt(shared) === sample.charCodeAt(shared)
    )
      shared++;
    start = shared;
    longest = Math.max(longest, key.length);
  }
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'string') continue;
    for (let at = start; at < start + MAX_DIGITS && at < key.length; at++)
      bits |= key.charCodeAt(at);
  }
  return { start, end: start + (bits < 128 ? MAX_DIGITS : 3), base: bits + 2, longest };
}

function rankOfText(text: string, { start, end, base }: TellingPart): number {
  let rank = 0;
  // The digit 0 is the end of the string, which comes before any letter.
  for (let at = start; at < end; at++)
    rank = rank * base + (at < text.length ? text.charCodeAt(at) + 1 : 0);
  return rank;
}
