// Deep copiers such as lodash's `cloneDeep` know nothing of our classes. They make a blank object,
// read each enumerable property of the original, and assign its copy. Our state is hidden from
// them, so that tests compare contents alone. Instead, the getter of one property notes which
// collection was read, and the setter on the blank object takes the state from that one.

export interface Reading<C> {
  original: C;
  /** What the getter gave. */
  contents: unknown[];
}

/** A copier needs one reading for each level of nesting. A comparison leaves all of its own behind. */
const MAX_READINGS = 2048;

const readings: Reading<object>[] = [];

/** Notes that a copier may have read `contents` from `original`, and returns them. */
export function noteReading(original: object, contents: unknown[]): unknown[] {
  if (readings.length === 0) void Promise.resolve().then(() => (readings.length = 0));
  if (readings.length === MAX_READINGS) readings.splice(0, MAX_READINGS / 2);
  readings.push({ original, contents });
  return contents;
}

/** The reading of which `copy` is being given a copy. */
export function takeReading<C extends object>(
  copy: C,
  contents: readonly unknown[],
): Reading<C> | undefined {
  const place = readings.findLastIndex(
    (reading) =>
      reading.original !== copy &&
      Object.getPrototypeOf(reading.original) === Object.getPrototypeOf(copy) &&
      reading.contents.length === contents.length,
  );
  return place < 0 ? undefined : (readings.splice(place)[0] as Reading<C>);
}
