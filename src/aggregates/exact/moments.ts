import { savedCount, savedList, savedNumber } from '../building/saved-state.ts';

type Term = number | bigint;

/** What a variance is computed from. */
export interface Moments {
  count: number;
  /** The first value. Measuring from it keeps the digits of values that are large and close. */
  origin: Term;
  /** What distances are measured in: 1, unless their squares would overflow or vanish. */
  unit: number;
  /** The mean, less `origin`. */
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

/** A power of two, so that a change of unit rounds nothing. */
const UNIT_STEP = 2 ** 600;
const [TINY, HUGE] = [1e-140, 1e140];

export const noMoments = (): Moments => ({ count: 0, origin: 0, unit: 1, mean: 0, squares: 0 });

const isInteger = (term: Term): boolean => typeof term === 'bigint' || Number.isInteger(term);

function distance({ origin, unit }: Moments, term: Term): number {
  if (typeof term === 'number' && typeof origin === 'number') return term / unit - origin / unit;
  if (isInteger(term) && isInteger(origin)) return Number(BigInt(term) - BigInt(origin)) / unit;
  return Number(term) / unit - Number(origin) / unit;
}

function changeUnit(moments: Moments, unit: number): void {
  if (unit === moments.unit) return;
  const convert = (value: number): number => (value * moments.unit) / unit;
  moments.mean = convert(moments.mean);
  moments.squares = convert(convert(moments.squares));
  moments.unit = unit;
}

/** The distance to `term`, after changing to a unit in which it can be squared. */
function fittedDistance(moments: Moments, term: Term): number {
  const offset = distance(moments, term);
  const size = Math.abs(offset);
  if (size > HUGE && moments.unit < UNIT_STEP) changeUnit(moments, moments.unit * UNIT_STEP);
  else if (size < TINY && size > 0 && moments.squares === 0 && moments.unit === 1) {
    changeUnit(moments, 1 / UNIT_STEP);
  } else return offset;
  return fittedDistance(moments, term);
}

/** Welford's method. */
export function addTerm(moments: Moments, term: Term): Moments {
  if (moments.count++ === 0) moments.origin = term;
  const offset = fittedDistance(moments, term);
  const gap = offset - moments.mean;
  moments.mean += gap / moments.count;
  moments.squares += gap * (offset - moments.mean);
  return moments;
}

/** Chan, Golub and LeVeque's formula for the moments of two parts together. */
export function mergeMoments(earlier: Moments, later: Moments): Moments {
  if (earlier.count === 0 || later.count === 0) return earlier.count === 0 ? later : earlier;
  const [a, b] = [{ ...earlier }, { ...later }];
  const hasSpread = fittedDistance(a, b.origin) !== 0 || a.squares !== 0;
  if (b.squares !== 0 && (!hasSpread || a.unit < b.unit)) changeUnit(a, b.unit);
  changeUnit(b, a.unit);
  const count = a.count + b.count;
  const gap = distance(a, b.origin) + (b.mean - a.mean);
  const shift = gap * (b.count / count);
  const squares = a.squares + b.squares + gap * shift * a.count;
  return { ...a, count, mean: a.mean + shift, squares };
}

/** Four numbers, and the unit as a fifth if it is not 1. Only a huge origin stays a bigint. */
export function saveMoments({ count, origin, mean, squares, unit }: Moments): unknown[] {
  const start = Number.isSafeInteger(Number(origin)) ? Number(origin) : origin;
  return [count, start, mean, squares, ...(unit === 1 ? [] : [unit])];
}

export function loadMoments(saved: unknown): Moments {
  const length = savedList(saved).length === 5 ? 5 : 4;
  const [count, origin, mean, squares, unit = 1] = savedList(saved, length);
  return {
    count: savedCount(count),
    origin: typeof origin === 'bigint' ? origin : savedNumber(origin),
    unit: savedNumber(unit),
    mean: savedNumber(mean),
    squares: savedNumber(squares),
  };
}
