export type Extent = readonly [low: number, high: number];

/** The lowest and the highest finite number, or `undefined` if there is none. */
export function extentOf(values: Iterable<number>): Extent | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

/** An extent that a scale can span, even if the values differ by rounding at most. */
export function widen([low, high]: Extent): Extent {
  if (high - low > Math.abs(high) * 1e-8) return [low, high];
  const margin = Math.abs(high) / 100 || 1;
  return [low - margin, high + margin];
}
