import { nLargest } from 'iterloom';

export interface Entry {
  text: string;
  /** How often it has occurred since it was last taken in. */
  count: number;
  /** The most times that it can have occurred before that. */
  missed: number;
}

const upperBound = ({ count, missed }: Entry): number => count + missed;

/**
 * Finds the commonest strings in bounded memory, by lossy counting: at `capacity` entries, it
 * forgets the rarer half. A string that is never forgotten has its exact count.
 */
export class Tally {
  /** The most times that a string without an entry can have occurred. */
  floor = 0;
  private readonly capacity: number;
  private entries = new Map<string, Entry>();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  add(text: string): void {
    const entry = this.entries.get(text);
    if (entry) {
      entry.count++;
      return;
    }
    if (this.entries.size >= this.capacity) this.forgetRarerHalf();
    // A copy, since a substring would keep its whole line in memory.
    const copy = ` ${text}`.slice(1);
    this.entries.set(copy, { text: copy, count: 1, missed: this.floor });
  }

  top(n: number): Entry[] {
    return nLargest(this.entries.values(), n, { key: ({ count }) => count });
  }

  private forgetRarerHalf(): void {
    const all = [...this.entries.values()];
    this.floor = new Float64Array(all.map(upperBound)).sort()[all.length >> 1];
    const kept = all.filter((entry) => upperBound(entry) > this.floor);
    this.entries = new Map(kept.map((entry) => [entry.text, entry]));
  }
}
