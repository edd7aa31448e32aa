import { badArgument, checkNumber } from '../../errors/checks.ts';
import { subtract, toFraction } from '../../values/fraction.ts';
import {
  type Arithmetic,
  arithmeticLine,
  checkBigInt,
  firstPast,
  isArithmetic,
  numberLine,
} from './line.ts';
import { BigIntRange, INTEGERS, LineRange, type Range, stepsWithin } from './ranges.ts';

const { isSafeInteger } = Number;

/**
 * The values from `start` (default 0) up to but not including `stop`, `step` (default 1) apart.
 * Each number is read as the fraction it was meant to be, so no item drifts and none is added or
 * lost at the end. Bigints and `Arithmetic` values, such as those of decimal.js, work too.
 *
 * Memory: O(1).
 *
 * @throws RangeError if `step` is 0, an argument is not finite, or the range needs bigints.
 *
 * @tasks sequence of numbers, numbers from 1 to n, loop n times
 *
 * @example
 * ```ts
 * import { range } from 'iterloom';
 *
 * [...range(3)]; // => [0, 1, 2]
 * [...range(0, 0.4, 0.1)]; // => [0, 0.1, 0.2, 0.3]
 * range(0, 1, 1 / 49).length; // => 49
 * range(0n, 10n ** 30n, 7n).includes(49n); // => true
 * ```
 */
export function range(
  ...args: [stop: number] | [start: number, stop: number, step?: number]
): Range<number>;
export function range(
  ...args: [stop: bigint] | [start: bigint, stop: bigint, step?: bigint]
): Range<bigint>;
export function range<T extends Arithmetic<T>>(stop: T): Range<T>;
export function range<T extends Arithmetic<T>>(
  start: T | number,
  stop: T | number,
  step?: T | number,
): Range<T>;
export function range(first: unknown, second?: unknown, step?: unknown): Range<unknown> {
  const isShort = second === undefined && step === undefined;
  const stop = isShort ? first : second;
  const isBig = typeof first === 'bigint';
  const start = isShort ? (isBig ? 0n : 0) : first;
  if (step === undefined) step = isBig ? 1n : 1;
  if (typeof start === 'number' && typeof stop === 'number' && typeof step === 'number') {
    const span = stop - start;
    if (
      isSafeInteger(start) &&
      isSafeInteger(stop) &&
      isSafeInteger(span) &&
      isSafeInteger(step) &&
      step
    ) {
      // Adding 0 turns -0 into 0.
      return new LineRange(INTEGERS, Math.max(0, Math.ceil(span / step)), start + 0, step);
    }
  }
  return isBig ? bigIntRange(start, stop, step) : otherRange(start, stop, step);
}

function bigIntRange(start: unknown, stop: unknown, step: unknown): Range<bigint> {
  checkBigInt('range', 'start', start);
  checkBigInt('range', 'stop', stop);
  checkBigInt('range', 'step', step);
  if (step === 0n) throw zeroStep(step);
  return new BigIntRange(start, step, stepsWithin(stop - start, step));
}

function otherRange<T extends Arithmetic<T>>(
  start: unknown,
  stop: unknown,
  step: unknown,
): Range<number> | Range<T> {
  const sample = [start, stop, step].find(isArithmetic<T>);
  if (!sample) return numberRange(start as number, stop as number, step as number);
  const line = arithmeticLine('range', sample, start, step);
  const end = line.lift('stop', stop);
  if (line.sign === 0) throw zeroStep(step);
  const isPast = (index: number): boolean => line.compare(line.at(index), end) >= 0;
  return new LineRange(line, checkedLength(firstPast(isPast, line.locate(end), 2 ** 53)));
}

function numberRange(start: number, stop: number, step: number): Range<number> {
  const line = numberLine('range', start, step);
  checkNumber('range', 'stop', stop);
  if (step === 0) throw zeroStep(step);
  const [span, spanUnit] = subtract(toFraction(stop), toFraction(start));
  const [each, eachUnit] = toFraction(step);
  const length = checkedLength(Number(stepsWithin(span * eachUnit, each * spanUnit)));
  // If doubles hold the two whole items at each end, they hold all between.
  for (const index of [1, length - 2, length - 1]) if (index > 0 && index < length) line.at(index);
  // An item just short of `stop` can round to it, and is then left out too.
  const isStop = (index: number): boolean => line.at(index) === stop;
  return new LineRange(line, firstPast(isStop, length, length));
}

function checkedLength(length: number): number {
  if (isSafeInteger(length)) return length;
  throw new RangeError('range: there would be 2^53 items or more; pass bigints, or use count');
}

const zeroStep = (step: unknown): Error =>
  badArgument('range', 'step', 'other than 0', step, RangeError);
