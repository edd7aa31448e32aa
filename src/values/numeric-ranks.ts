import { isDate } from './built-ins.ts';
import { isDescending, isNullish, type NullishPlace } from './compare-values.ts';

/**
 * A number for each key, such that the numbers ascend and tie as the keys do, times `sign`. There
 * is none unless the keys are all numbers, all Dates or all strings, and all `descending` or none.
 */
export function numericRanks(
  keys: readonly unknown[],
  sign: number,
  nullish: NullishPlace,
): Float64Array | undefined {
  if (keys.every(isDescending)) {
    keys = keys.map(({ key }) => key);
    sign = -sign;
  }
  const sample = keys.find((key) => !isNullish(key));
  const areDates = isDate(sample);
  const places = typeof sample === 'string' ? placesOfStrings(keys) : undefined;
  const ranks = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const rank = places ? places.get(key) : areDates ? isDate(key) && key.getTime() : key;
    // The infinities stand for nullish keys where those have a place.
    if (typeof rank === 'number' && (nullish ? Number.isFinite(rank) : !Number.isNaN(rank))) {
      ranks[i] = sign * rank;
    } else if (nullish && isNullish(key)) ranks[i] = nullish * Infinity;
    else return undefined;
  }
  return ranks;
}

function placesOfStrings(keys: readonly unknown[]): Map<unknown, number> {
  const places = new Map<unknown, number>();
  for (const key of keys) if (typeof key === 'string') places.set(key, 0);
  [...places.keys()].sort().forEach((key, place) => places.set(key, place));
  return places;
}
