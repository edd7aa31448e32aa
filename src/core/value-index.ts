import { deepEqual } from './equality.ts';
import { hashValue } from './hashing.ts';

/** A hash table of objects that finds the stored one equal to a given one. */
export class ValueIndex {
  // Open addressing with linear probing; the table is at most half full.
  private keys = new Array<object | undefined>(8).fill(undefined);
  private hashes = new Int32Array(8);
  private size = 0;

  /** The stored object that equals `key`. */
  find(key: object): object | undefined {
    return this.keys[this.slotOf(key, hashValue(key))];
  }

  /** Like `find`, but stores `key` if there is none. */
  findOrAdd(key: object): object | undefined {
    const code = hashValue(key);
    const slot = this.slotOf(key, code);
    const found = this.keys[slot];
    if (found) return found;
    this.keys[slot] = key;
    this.hashes[slot] = code;
    if (++this.size * 2 > this.keys.length) this.grow();
    return undefined;
  }

  /** Removes and returns the stored object that equals `key`. */
  remove(key: object): object | undefined {
    const { keys, hashes } = this;
    const mask = keys.length - 1;
    let gap = this.slotOf(key, hashValue(key));
    const found = keys[gap];
    if (!found) return undefined;
    // Later keys of the same run move up, or the gap would hide them from a search.
    for (let slot = (gap + 1) & mask; keys[slot]; slot = (slot + 1) & mask) {
      if (((slot - hashes[slot]) & mask) < ((slot - gap) & mask)) continue;
      keys[gap] = keys[slot];
      hashes[gap] = hashes[slot];
      gap = slot;
    }
    keys[gap] = undefined;
    this.size--;
    return found;
  }

  private slotOf(key: object, code: number): number {
    const { keys, hashes } = this;
    const mask = keys.length - 1;
    let slot = code & mask;
    while (keys[slot] !== undefined && !(hashes[slot] === code && deepEqual(keys[slot], key))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    const { keys, hashes } = this;
    const mask = keys.length * 2 - 1;
    this.keys = new Array<object | undefined>(mask + 1).fill(undefined);
    this.hashes = new Int32Array(mask + 1);
    for (let from = 0; from < keys.length; from++) {
      if (keys[from] === undefined) continue;
      let slot = hashes[from] & mask;
      while (this.keys[slot] !== undefined) slot = (slot + 1) & mask;
      this.keys[slot] = keys[from];
      this.hashes[slot] = hashes[from];
    }
  }
}
