import { badArgument } from '../../errors/checks.ts';

/**
 * A function for the `random` option that gives the same numbers for the same seed, on every
 * runtime and in every release. A seed counts by its text, so `7`, `7n` and `'7'` are one seed.
 * The generator is sfc32, which is not fit for secrets.
 *
 * Memory: O(1).
 *
 * @tasks reproducible random numbers
 *
 * @example
 * ```ts
 * import { seededRandom, shuffled } from 'iterloom';
 *
 * const deal = () => shuffled('abcdef', { random: seededRandom(42) }).join('');
 * deal() === deal(); // => true
 * ```
 */
export function seededRandom(seed: number | bigint | string): () => number {
  if (!['number', 'bigint', 'string'].includes(typeof seed)) {
    throw badArgument('seededRandom', 'seed', 'a number, a bigint or a string', seed);
  }
  const state = Int32Array.of(0x9e3779b9, 0x243f6a88, 0xb7e15162, 1);
  const next = (): number => {
    const b = state[1];
    const c = state[2];
    const output = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    return output;
  };
  const text = String(seed);
  // Four rounds spread each code unit over the state, so that the next cannot cancel it.
  for (let round = 0; round < 4 * text.length + 16; round++) {
    if (round % 4 === 0) state[0] ^= text.charCodeAt(round / 4);
    next();
  }
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}
