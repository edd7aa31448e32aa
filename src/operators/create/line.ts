import { Stage } from '../../engine/cursor.ts';
import { IntegerCursor } from '../../engine/integer-cursor.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import { badArgument, checkNumber, describe } from '../../errors/checks.ts';
import { type Fraction, progression, toFraction } from '../../values/fraction.ts';

/** An endless row of evenly spaced values, of which a range shows a part. */
export interface Line<T> {
  at: (position: number) => T;
  /** Whether a value is of the line's kind, and so can be compared. */
  accepts: (value: unknown) => boolean;
  /** Negative if `a` comes before `b` along the line, and 0 if they are equal. */
  compare: (a: T, b: T) => number;
  /** About where a value lies, or NaN. A poor guess only makes a search longer. */
  locate: (value: T) => number;
  /** Its steps follow a calendar, and so differ in length. */
  isUneven?: boolean;
}

/** What `range` and `count` need of a number class. decimal.js and fraction.js both have it. */
export interface Arithmetic<T> {
  /** The sum, as a new value. */
  add(other: T | number): T;
  /** The product with a whole number, as a new value. */
  mul(factor: number): T;
  /** Whether this is less than `other`. */
  lt(other: T | number): boolean;
}

/** Yields `at(first + i × stride)` for `i` below `length`. */
export class LineCursor<T> extends Stage<number, T> {
  constructor(
    private readonly at: (position: number) => T,
    length: number,
    first = 0,
    stride = 1,
  ) {
    super(new IntegerCursor(first, stride, length));
  }

  pull(): Pulled<T> {
    const { at } = this;
    const position = this.source.pull();
    if (isSignal(position)) return position;
    return at(position);
  }

  /** @cold */
  override remaining(): number {
    return this.source.remaining?.() ?? 0;
  }
}

/** The first index that `isPast`, or `limit`. It takes O(log d) tests, for a guess that is d off. */
export function firstPast(
  isPast: (index: number) => boolean,
  guess: number,
  limit: number,
): number {
  let [low, high] = [0, limit];
  let probe = Math.max(0, Math.min(Math.round(guess) || 0, limit - 1));
  for (let reach = 1; low < high; reach *= 2) {
    if (probe < low || probe >= high) probe = low + Math.floor((high - low) / 2);
    if (isPast(probe)) [high, probe] = [probe, probe - reach];
    else [low, probe] = [probe + 1, probe + reach];
  }
  return low;
}

export function fractionLine(start: Fraction, step: Fraction): Line<number> {
  const at = progression(start, step);
  const sign = step[0] < 0n ? -1 : 1;
  return {
    at,
    accepts: Number.isFinite,
    compare: (a, b) => sign * (a - b),
    locate: (value) => ((value - at(0)) * Number(step[1])) / Number(step[0]),
  };
}

/** A line of numbers. If they are whole, one that no double holds is an error. */
export function numberLine(name: string, start: number, step: number): Line<number> {
  checkNumber(name, 'start', start);
  checkNumber(name, 'step', step);
  const line = fractionLine(toFraction(start), toFraction(step));
  if (!Number.isInteger(start) || !Number.isSafeInteger(step)) return line;
  const at = (position: number): number => {
    const item = line.at(position);
    if (Number.isSafeInteger(item)) return item;
    const exact = BigInt(start) + BigInt(position) * BigInt(step);
    if (BigInt(item) === exact) return item;
    throw new RangeError(`${name}: no number holds ${describe(exact)} exactly; pass bigints`);
  };
  return { ...line, at };
}

export function isArithmetic<T>(value: unknown): value is T & Arithmetic<T> {
  const methods = Object(value) as Partial<Arithmetic<T>>;
  return typeof methods.add === 'function' && !!methods.mul && !!methods.lt;
}

/** A line of a number class, and `lift`, which checks an argument and turns a number into one. */
export function arithmeticLine<T extends Arithmetic<T>>(
  name: string,
  sample: T,
  start: unknown,
  step: unknown,
): Line<T> & { lift: (param: string, value: unknown) => T; sign: number } {
  const isAlike = (value: unknown): value is T =>
    isArithmetic(value) && Object.getPrototypeOf(value) === Object.getPrototypeOf(sample);
  // NaN and the infinities give NaN when multiplied by 0.
  const accepts = (value: unknown): value is T => isAlike(value) && value.mul(0).lt(1);
  const lift = (param: string, value: unknown): T => {
    if (accepts(value)) return value;
    if (Number.isFinite(value)) return sample.mul(0).add(value as number);
    const Kind = isAlike(value) || typeof value === 'number' ? RangeError : TypeError;
    throw badArgument(name, param, 'finite, and a number or of the others’ class', value, Kind);
  };
  const [first, each] = [lift('start', start), lift('step', step)];
  const order = (a: T, b: T): number => (a.lt(b) ? -1 : Number(b.lt(a)));
  const sign = order(each, each.mul(0));
  return {
    at: (position) => first.add(each.mul(position)),
    accepts,
    compare: (a, b) => sign * order(a, b),
    locate: (value) => (Number(value) - Number(first)) / Number(each),
    lift,
    sign,
  };
}

export function checkBigInt(name: string, param: string, value: unknown): asserts value is bigint {
  if (typeof value !== 'bigint') throw badArgument(name, param, 'a bigint like the others', value);
}
