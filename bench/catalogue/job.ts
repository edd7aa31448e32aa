import type { Seq } from 'iterloom';
import { INPUTS, type Order } from '../pipelines/inputs.ts';

/**
 * The same work written by hand. Its main loop must be `for (const [i, x] of xs.entries()) {`,
 * which the harness rewrites as a counting loop over the array, or as loops over async pages. It
 * is compiled from its text, so it can use nothing but its arguments.
 */
type HandLoop<T> = (xs: T[], ys: number[]) => unknown;

export interface Job<T = never> {
  name: string;
  input: (size: number) => T[];
  /** `ys` holds as many integers as the input has items. */
  ours: (items: Seq<T>, ys: number[]) => unknown;
  /** For a streaming operator, what each item that it yields adds to the result. */
  weigh?: (item: never) => number;
  hand: HandLoop<T>;
  /** It reads no source, so there is no async form. */
  isProducer?: true;
}

const scramble = (i: number): number => Math.imul(i + 1, 0x9e3779b1) >>> 22;
const build = <T>(size: number, make: (i: number) => T): T[] =>
  Array.from({ length: size }, (_, i) => make(i));

/** Integers below 1,024, in no order. */
export const integers = (size: number): number[] => build(size, scramble);
export const decimals = (size: number): number[] => build(size, (i) => scramble(i) / 8 + 0.5);
/** Rising integers, in runs of about four. */
export const runs = (size: number): number[] =>
  build(size, (i) => (i + (scramble(i >> 2) & 1)) >> 2).sort((a, b) => a - b);
export const orders: (size: number) => Order[] = INPUTS.orders;
export const rows = (size: number): number[][] =>
  build(size >> 2, (i) => build(4, (j) => scramble(i + j)));
export const pairs = (size: number): [number, number][] =>
  build(size, (i) => [scramble(i), (i % 3) + 1]);

export function stream<T, U>(
  name: string,
  input: (size: number) => T[],
  ours: (items: Seq<T>, ys: number[]) => Iterable<U>,
  weigh: (item: U) => number,
  hand: HandLoop<T>,
): Job {
  return { name, input, ours, weigh, hand } as unknown as Job;
}

export function terminal<T>(
  name: string,
  input: (size: number) => T[],
  ours: (items: Seq<T>, ys: number[]) => unknown,
  hand: HandLoop<T>,
): Job {
  return { name, input, ours, hand } as unknown as Job;
}

export function producer<U>(
  name: string,
  ours: (size: number) => Iterable<U>,
  weigh: (item: U) => number,
  hand: HandLoop<number>,
): Job {
  return { ...stream(name, integers, (_, ys) => ours(ys.length), weigh, hand), isProducer: true };
}
