import { findRow, hashOf } from './hash.ts';

/**
 * Counts distinct strings in bounded memory, by their hashes. Past `capacity` hashes, it keeps only
 * those in the lower half of their range, then the lower quarter, and so on, and scales the count.
 */
export class DistinctCount {
  private readonly capacity: number;
  /** A hash table, at most half full. A `Set` would be slower, larger, and on the heap. */
  private slots = new Float64Array(16);
  private size = 0;
  /** How many distinct strings each kept hash stands for. */
  private scale = 1;

  /** `capacity` is a power of two. */
  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get count(): number {
    return this.size * this.scale;
  }

  get isEstimate(): boolean {
    return this.scale > 1;
  }

  add(text: string): void {
    this.insert(hashOf([text]));
    if (this.size * 2 <= this.slots.length) return;
    const old = this.slots;
    const isFull = this.size > this.capacity;
    if (isFull) this.scale *= 2;
    this.slots = new Float64Array(isFull ? old.length : old.length * 2);
    this.size = 0;
    for (const hash of old) if (hash > 0) this.insert(hash);
  }

  private insert(hash: number): void {
    if (hash * this.scale >= 2 ** 53) return;
    const at = findRow(this.slots, 1, hash);
    if (this.slots[at] === 0) this.size++;
    this.slots[at] = hash;
  }
}
