import { badArgument, checkFunction, checkOptions } from '../../errors/checks.ts';

/** Options of the functions that draw at random. */
export interface RandomOptions {
  /** Gives numbers from 0 up to but not including 1. Default `Math.random`; see `seededRandom`. */
  random?: (() => number) | undefined;
}

/** A function's `random` option, which is checked now, and its numbers as they come. */
export function randomOf(name: string, options: RandomOptions): () => number {
  checkOptions(name, options);
  const { random } = options;
  if (random === undefined) return Math.random;
  checkFunction(name, 'random', random);
  return () => {
    const value = random();
    if (value >= 0 && value < 1) return value;
    throw badArgument(name, 'random()', 'at least 0 and below 1', value, RangeError);
  };
}

export const indexBelow = (count: number, random: () => number): number =>
  Math.floor(random() * count);

export function swap(items: unknown[], a: number, b: number): void {
  const held = items[a];
  items[a] = items[b];
  items[b] = held;
}

/** Fisher and Yates's shuffle, in place. */
export function shuffle<T>(items: T[], random: () => number): T[] {
  for (let left = items.length; left > 1; left--) swap(items, left - 1, indexBelow(left, random));
  return items;
}
