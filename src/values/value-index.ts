import { deepEqual } from './equality.ts';
import { hashKey } from './hashing.ts';

/** So many unequal keys with one hash suggest that they differ only under symbols. */
const MAX_CLASHES = 64;

/** A hash table of objects that finds the stored one equal to a given one. */
export class ValueIndex {
  // Open addressing with linear probing, at most half full. A slot is two numbers: a hash, and a
  // place in `keys`, or 0 if it is empty. So a search reads one cache line and no object.
  private slots = new Int32Array(16);
  private readonly keys: (object | undefined)[] = [undefined];
  private readonly values: unknown[] = [undefined];
  private readonly vacancies: number[] = [];
  private size = 0;
  private clashes = 0;
  private readsSymbols = false;

  /** The stored object that equals `key`. */
  find(key: object): object | undefined {
    return this.keys[this.placeOf(key)];
  }

  /** What `put` last stored with a key that equals this one. */
  get(key: object): unknown {
    return this.values[this.placeOf(key)];
  }

  /** Stores `key` unless an equal one is there, and tells whether it did. */
  add(key: object): boolean {
    const { size } = this;
    this.claim(key);
    return this.size > size;
  }

  /** Like `add`, with a value for `get`. It returns the stored object. */
  put(key: object, value: unknown): object {
    const place = this.claim(key);
    this.values[place] = value;
    return this.keys[place] as object;
  }

  /** Removes and returns the stored object that equals `key`. */
  remove(key: object): object | undefined {
    let gap = this.slotOf(key, hashKey(key, this.readsSymbols));
    const { slots, keys } = this;
    const mask = slots.length - 2;
    const place = slots[gap + 1];
    if (place === 0) return undefined;
    // Later keys of the same run move up, or the gap would hide them from a search.
    for (let slot = (gap + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (((slot - (slots[slot] & mask)) & mask) < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
    slots[gap + 1] = 0;
    const found = keys[place];
    keys[place] = undefined;
    if (place < this.values.length) this.values[place] = undefined;
    this.vacancies.push(place);
    this.size--;
    return found;
  }

  private placeOf(key: object): number {
    const slot = this.slotOf(key, hashKey(key, this.readsSymbols));
    return this.slots[slot + 1];
  }

  /** The place of the equal key, which is `key` itself if there was none. */
  private claim(key: object): number {
    const code = hashKey(key, this.readsSymbols);
    const slot = this.slotOf(key, code);
    const { slots, keys } = this;
    if (slots[slot + 1] !== 0) return slots[slot + 1];
    const place = this.vacancies.pop() ?? keys.length;
    keys[place] = key;
    slots[slot] = code;
    slots[slot + 1] = place;
    this.size++;
    if (place * 4 > slots.length) this.rebuild(slots.length * 2);
    // The allowance grows with the table, where some hashes meet by chance.
    if (!this.readsSymbols && this.clashes > MAX_CLASHES + keys.length) this.startReadingSymbols();
    return place;
  }

  private slotOf(key: object, code: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 2;
    for (let slot = code & mask; ; slot = (slot + 2) & mask) {
      const place = slots[slot + 1];
      if (place === 0) return slot;
      if (slots[slot] !== code) continue;
      if (deepEqual(keys[place], key)) return slot;
      this.clashes++;
    }
  }

  private startReadingSymbols(): void {
    const { slots, keys } = this;
    const codes = keys.map((key) => hashKey(key, true));
    for (let slot = 0; slot < slots.length; slot += 2) slots[slot] = codes[slots[slot + 1]];
    this.readsSymbols = true;
    this.rebuild(slots.length);
  }

  private rebuild(length: number): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
