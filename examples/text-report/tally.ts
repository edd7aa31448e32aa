import { nLargest } from 'iterloom';
import { findRow, hashOf } from './hash.ts';

export interface Entry {
  hash: number;
  text: string;
  /** How often it has occurred since it was last taken in. */
  count: number;
  /** The most times that it can have occurred before that. */
  missed: number;
}

// A row of the table is a hash, a count and what that may have missed.
const COUNT = 1;
const MISSED = 2;
const WIDTH = 3;

/**
 * Finds the `n` commonest phrases in bounded memory, by lossy counting: past `capacity` phrases, it
 * forgets the rarer half. One that is never forgotten has its exact count. Phrases are counted by
 * their hashes, and only the leaders are spelled out: millions of strings in a `Map` are slow.
 */
export class Tally {
  /** The most times that a forgotten phrase can have occurred. */
  floor = 0;
  private readonly n: number;
  private readonly capacity: number;
  private table = new Float64Array(16 * WIDTH);
  private size = 0;
  private leaders = new Map<number, string>();
  /** No phrase but a leader has a higher count. */
  private bar = 0;

  /** `capacity` is a power of two, and over `4 * n`. */
  constructor(n: number, capacity: number) {
    this.n = n;
    this.capacity = capacity;
  }

  add(words: readonly string[]): void {
    const { table } = this;
    const hash = hashOf(words);
    const row = findRow(table, WIDTH, hash);
    if (table[row] === 0) {
      table[row] = hash;
      table[row + MISSED] = this.floor;
      this.size++;
    }
    if (++table[row + COUNT] > this.bar && !this.leaders.has(hash)) this.promote(hash, words);
    if (this.size > this.capacity) this.forgetRarerHalf();
    else if (this.size * WIDTH * 2 > table.length) this.rebuild(table.length * 2);
  }

  top(): Entry[] {
    const entries = Array.from(this.leaders, ([hash, text]) => {
      const row = findRow(this.table, WIDTH, hash);
      return { hash, text, count: this.table[row + COUNT], missed: this.table[row + MISSED] };
    });
    return nLargest(entries, this.n, { key: ({ count }) => count });
  }

  private promote(hash: number, words: readonly string[]): void {
    // A copy, since a substring would keep its whole line in memory.
    this.leaders.set(hash, structuredClone(words.join(' ')));
    if (this.leaders.size < this.n * 2) return;
    const top = this.top();
    this.leaders = new Map(top.map((entry) => [entry.hash, entry.text]));
    this.bar = top[this.n - 1].count;
  }

  private forgetRarerHalf(): void {
    const { table } = this;
    const bounds = new Float64Array(this.size);
    for (let row = 0, i = 0; row < table.length; row += WIDTH) {
      if (table[row] > 0) bounds[i++] = table[row + COUNT] + table[row + MISSED];
    }
    this.floor = Math.max(this.floor, bounds.sort()[this.size >> 1]);
    this.rebuild(table.length);
  }

  /** Moves the leaders, and the rows that may be above the floor, into a new table. */
  private rebuild(length: number): void {
    const old = this.table;
    this.table = new Float64Array(length);
    this.size = 0;
    for (let from = 0; from < old.length; from += WIDTH) {
      const isRare = old[from + COUNT] + old[from + MISSED] <= this.floor;
      if (isRare && !this.leaders.has(old[from])) continue;
      const to = findRow(this.table, WIDTH, old[from]);
      for (let i = 0; i < WIDTH; i++) this.table[to + i] = old[from + i];
      this.size++;
    }
  }
}
