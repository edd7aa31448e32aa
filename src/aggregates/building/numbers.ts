import { badArgument, checkNumber } from '../../errors/checks.ts';

export function toNumber(name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  throw badArgument(name, 'the values', 'numbers or bigints', value);
}

/** Like `toNumber`, for values that will be put in order. */
export function toOrderable(name: string, value: unknown): number {
  const number = toNumber(name, value);
  if (Number.isNaN(number)) throw badArgument(name, 'the values', 'other than NaN', value);
  return number;
}

export function checkFraction(name: string, q: number): void {
  checkNumber(name, 'q', q);
  if (q < 0 || q > 1) throw badArgument(name, 'q', 'from 0 to 1', q, RangeError);
}

/** The quantile of `count` values, between the two nearest. `at(0)` is the least value. */
export function interpolatedQuantile(
  q: number,
  count: number,
  at: (rank: number) => number,
): number {
  const position = (count - 1) * q;
  const rank = Math.floor(position);
  const share = position - rank;
  const below = at(rank);
  if (share === 0) return below;
  const above = at(rank + 1);
  const gap = above - below;
  if (!Number.isFinite(gap)) return below * (1 - share) + above * share;
  // Measuring from the nearer end keeps the result between the two, and rounds as NumPy does.
  return share < 0.5 ? below + gap * share : above - gap * (1 - share);
}
