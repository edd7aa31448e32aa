// Multikey quicksort. A few characters of each string are packed into a number, the numbers are
// sorted, and only strings that tie are looked at again. Comparing whole strings is several times
// slower, since V8 leaves optimised code for each pair of substrings.
import { type CodeUnits, codeUnitsOf } from './code-units.ts';

/** A range this short is sorted by insertion. */
const SHORT_RANGE = 12;

class StringSorter {
  readonly order: Int32Array;
  private readonly units: CodeUnits['units'];
  private readonly starts: Uint32Array;
  private readonly sign: number;
  /** The values of a character, and one for "past the end". */
  private readonly base: number;
  /** How many characters fit a double. */
  private readonly width: number;
  private readonly words: Float64Array;
  /** The ranges left to sort, each as its start, its end and its offset in the strings. */
  private readonly pending: number[] = [];

  constructor({ units, starts }: CodeUnits, sign: number) {
    this.units = units;
    this.starts = starts;
    this.sign = sign;
    this.base = 256 ** units.BYTES_PER_ELEMENT + 1;
    this.width = 6 / units.BYTES_PER_ELEMENT;
    this.order = new Int32Array(starts.length - 1).map((_, index) => index);
    this.words = new Float64Array(this.order.length);
  }

  sort(): void {
    const { pending } = this;
    for (this.enqueue(0, this.order.length, 0); pending.length > 0;) {
      const offset = pending.pop() as number;
      const end = pending.pop() as number;
      const start = pending.pop() as number;
      if (end - start > SHORT_RANGE) this.partition(start, end, offset);
      else this.insert(start, end, offset);
    }
  }

  /** Packs the characters at `offset`, by which the range is sorted next. */
  private enqueue(start: number, end: number, offset: number): void {
    const { units, starts, order, words, sign, base, width } = this;
    for (let i = start; i < end; i++) {
      const from = starts[order[i]] + offset;
      const to = starts[order[i] + 1];
      let word = 0;
      for (let at = from; at < from + width; at++)
        word = word * base + (at < to ? units[at] + 1 : 0);
      words[i] = sign * word;
    }
    this.pending.push(start, end, offset);
  }

  private partition(start: number, end: number, offset: number): void {
    const { words, pending } = this;
    // With a random pivot, no input is slow.
    const pivot = words[start + Math.floor(Math.random() * (end - start))];
    let less = start;
    let greater = end;
    for (let i = start; i < greater;) {
      if (words[i] < pivot) this.swap(i++, less++);
      else if (words[i] > pivot) this.swap(i, --greater);
      else i++;
    }
    if (less - start > 1) pending.push(start, less, offset);
    if (end - greater > 1) pending.push(greater, end, offset);
    if (greater - less > 1) this.breakTies(less, greater, offset);
  }

  private insert(start: number, end: number, offset: number): void {
    const { words } = this;
    for (let i = start + 1; i < end; i++) {
      for (let at = i; at > start && words[at] < words[at - 1]; at--) this.swap(at, at - 1);
    }
    for (let from = start, to = start + 1; from < end; from = to++) {
      while (to < end && words[to] === words[from]) to++;
      if (to - from > 1) this.breakTies(from, to, offset);
    }
  }

  private breakTies(start: number, end: number, offset: number): void {
    const { starts, order } = this;
    const length = starts[order[start] + 1] - starts[order[start]];
    // Strings that end within the word are equal, and go back to the order in which they came.
    if (length < offset + this.width) order.subarray(start, end).sort();
    else this.enqueue(start, end, offset + this.width);
  }

  private swap(a: number, b: number): void {
    const { words, order } = this;
    const word = words[a];
    const index = order[a];
    words[a] = words[b];
    order[a] = order[b];
    words[b] = word;
    order[b] = index;
  }
}

/**
 * The indexes of strings in their order by code unit, or with -1 in reverse. Ties keep their order.
 * Gives undefined if the strings are too long to copy.
 */
export function sortStrings(texts: readonly string[], sign: 1 | -1): Int32Array | undefined {
  const units = codeUnitsOf(texts);
  if (!units) return undefined;
  const sorter = new StringSorter(units, sign);
  sorter.sort();
  return sorter.order;
}
