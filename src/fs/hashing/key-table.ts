import { detach, SHORTEST_SLICE } from '../../text/line-cursor.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';

const ABSENT = -1;

const own = (part: unknown): unknown =>
  typeof part === 'string' && part.length >= SHORTEST_SLICE ? detach(part) : part;

/** Numbers the distinct keys from 0. It takes their hashes, which partitioning has needed already. */
export class KeyTable {
  readonly keys: unknown[] = [];
  private readonly hashes: number[] = [];
  private readonly equal: (a: unknown, b: unknown) => boolean;
  /** Open addressing: each slot is empty, or has the number of a key. */
  private slots = new Int32Array(64).fill(ABSENT);

  constructor(byValue: boolean) {
    this.equal = byValue ? deepEqual : sameValueZero;
  }

  /** The number of the key, or -1. */
  find(key: unknown, hash: number): number {
    const { slots, hashes, keys, equal } = this;
    for (let slot = this.home(hash); ; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot];
      if (index === ABSENT || (hashes[index] === hash && equal(keys[index], key))) return index;
    }
  }

  /** Adds a key that is absent, and gives its number. */
  add(key: unknown, hash: number): number {
    const index = this.keys.push(own(key)) - 1;
    this.hashes.push(hash);
    if (index * 2 < this.slots.length) this.place(index);
    else {
      this.slots = new Int32Array(this.slots.length * 4).fill(ABSENT);
      for (let known = 0; known <= index; known++) this.place(known);
    }
    return index;
  }

  /** The keys of one part share some bits of their hashes, so all bits are mixed into the top ones. */
  private home(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(this.slots.length) + 1);
  }

  private place(index: number): void {
    const { slots } = this;
    let slot = this.home(this.hashes[index]);
    while (slots[slot] !== ABSENT) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = index;
  }
}
