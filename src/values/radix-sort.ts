/** For fewer numbers than this, setting up the tables takes longer than sorting by insertion. */
const MIN_FOR_RADIX = 100;

function insertionSort(numbers: readonly number[]): number[] {
  const order: number[] = [];
  for (let i = 0; i < numbers.length; i++) {
    let place = i;
    for (; place > 0 && numbers[order[place - 1]] > numbers[i]; place--)
      order[place] = order[place - 1];
    order[place] = i;
  }
  return order;
}

/** The indexes of some numbers, none of them NaN, in the numbers' order. Ties keep their order. */
export function radixSort(numbers: readonly number[]): ArrayLike<number> {
  const { length } = numbers;
  if (length < MIN_FOR_RADIX) return insertionSort(numbers);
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
  const digitBits = length < 2000 ? 8 : 11;
  const starts = new Int32Array(1 << digitBits);
  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += digitBits) {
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
  const mask = starts.length - 1;
  starts.fill(0);
  for (let i = 0; i < length; i++) starts[(words[i] >>> shift) & mask]++;
  for (let digit = 0, start = 0; digit <= mask; digit++) {
    const count = starts[digit];
    if (count === length) return false;
    starts[digit] = start;
    start += count;
  }
  for (let i = 0; i < length; i++) to[starts[(words[from[i]] >>> shift) & mask]++] = from[i];
  return true;
}
