const LEVELS = 6;

const highestBit = (word: number): number => 31 - Math.clz32(word);
const lowestBit = (word: number): number => highestBit(word & -word);

/** A set of array indexes that finds the nearest member on either side in constant time. */
export class IndexSet {
  /** The first level has a bit for each index, and each other one for each word of the last. */
  private readonly levels = Array.from({ length: LEVELS }, (): number[] => []);

  add(index: number): void {
    for (const words of this.levels) {
      words[index >> 5] |= 1 << (index & 31);
      index >>= 5;
    }
  }

  delete(index: number): void {
    for (const words of this.levels) {
      if ((words[index >> 5] &= ~(1 << (index & 31))) !== 0) return;
      index >>= 5;
    }
  }

  /** The greatest member up to `index`, or -1. */
  atOrBefore(index: number, level = 0): number {
    if (index < 0 || level === LEVELS) return -1;
    const words = this.levels[level];
    const near = words[index >> 5] & (-1 >>> (31 - (index & 31)));
    if (near !== 0) return (index & ~31) + highestBit(near);
    const word = this.atOrBefore((index >> 5) - 1, level + 1);
    return word < 0 ? -1 : word * 32 + highestBit(words[word]);
  }

  /** The least member from `index` on, or Infinity. */
  atOrAfter(index: number, level = 0): number {
    if (level === LEVELS) return Infinity;
    const words = this.levels[level];
    const near = words[index >> 5] & (-1 << (index & 31));
    if (near !== 0) return (index & ~31) + lowestBit(near);
    const word = this.atOrAfter((index >> 5) + 1, level + 1);
    return word === Infinity ? word : word * 32 + lowestBit(words[word]);
  }
}
