const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** The indexes of some numbers, none of them NaN, in the numbers' order. Ties keep their order. */
export function radixSort(numbers: Float64Array): Int32Array {
  const { length } = numbers;
  const low = new Int32Array(length);
  const high = new Int32Array(length);
  const bits = new DataView(new ArrayBuffer(8));
  let order = new Int32Array(length);
  let spare = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    // Adding 0 turns -0 into 0. With these bits flipped, doubles sort as unsigned integers do.
    bits.setFloat64(0, numbers[i] + 0);
    const negative = bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (negative | (1 << 31));
    low[i] = bits.getInt32(4) ^ negative;
    order[i] = i;
  }
  const starts = new Int32Array(DIGIT_MASK + 1);
  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (distribute(words, shift, order, spare, starts)) [order, spare] = [spare, order];
    }
  }
  return order;
}

/** Copies indexes in the order of one digit. Does nothing, and says so, if all have the same. */
function distribute(
  words: Int32Array,
  shift: number,
  from: Int32Array,
  to: Int32Array,
  starts: Int32Array,
): boolean {
  const { length } = words;
  starts.fill(0);
  for (let i = 0; i < length; i++) starts[(words[i] >>> shift) & DIGIT_MASK]++;
  for (let digit = 0, start = 0; digit <= DIGIT_MASK; digit++) {
    const count = starts[digit];
    if (count === length) return false;
    starts[digit] = start;
    start += count;
  }
  for (let i = 0; i < length; i++) to[starts[(words[from[i]] >>> shift) & DIGIT_MASK]++] = from[i];
  return true;
}
