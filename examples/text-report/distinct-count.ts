/** 53 bits, all that a number holds, from two 32-bit hashes. Never 0, which marks a free slot. */
function hashOf(text: string): number {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    low = scramble(low ^ unit, 0x85ebca6b);
    high = scramble(high + unit, 0xc2b2ae35);
  }
  low = scramble(scramble(low, 0x85ebca6b), 0xc2b2ae35);
  high = scramble(scramble(high, 0xc2b2ae35), 0x85ebca6b);
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}

function scramble(bits: number, factor: number): number {
  const product = Math.imul(bits, factor);
  return product ^ (product >>> 15);
}

/**
 * Counts distinct strings in bounded memory, by their hashes. Past `capacity` hashes, it keeps only
 * those in the lower half of their range, then the lower quarter, and so on, and scales the count.
 */
export class DistinctCount {
  private readonly capacity: number;
  /** A hash table, at most half full. A `Set` of such numbers would take four times the memory. */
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
    this.insert(hashOf(text));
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
    const { slots } = this;
    const mask = slots.length - 1;
    let at = hash & mask;
    for (; slots[at] > 0; at = (at + 1) & mask) if (slots[at] === hash) return;
    slots[at] = hash;
    this.size++;
  }
}
