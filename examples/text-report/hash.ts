function scramble(bits: number, factor: number): number {
  const product = Math.imul(bits, factor);
  return product ^ (product >>> 15);
}

/** 53 bits, all that a number holds, from two 32-bit hashes. Never 0, which marks a free slot. */
export function hashOf(texts: readonly string[]): number {
  let low = 0x811c9dc5 | 0;
  let high = 0x27d4eb2f;
  for (const text of texts) {
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      low = scramble(low ^ unit, 0x85ebca6b);
      high = scramble(high + unit, 0xc2b2ae35);
    }
    low = scramble(low ^ ~text.length, 0xc2b2ae35);
    high = scramble(high + ~text.length, 0x85ebca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}

/**
 * Where `hash` is, or else would go, in a table whose rows of `width` numbers each start with one.
 * The number of rows is a power of two, and some are free.
 */
export function findRow(table: Float64Array, width: number, hash: number): number {
  const mask = table.length / width - 1;
  let row = hash & mask;
  while (table[row * width] !== hash && table[row * width] !== 0) row = (row + 1) & mask;
  return row * width;
}
