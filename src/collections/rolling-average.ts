import { checkInteger, checkNumber } from '../errors/checks.ts';
import { Deque } from './deque.ts';
import { defineHidden } from './hidden-fields.ts';
import { Sequence } from './sequence.ts';

/**
 * The mean of the last `n` numbers, in amortized O(1) a number. Nothing is ever subtracted, so a
 * huge value leaves no rounding error behind once it has left the window.
 *
 * Memory: O(n), for the last `n` numbers and their partial sums.
 *
 * @example
 * ```ts
 * import { RollingAverage } from 'iterloom/collections';
 *
 * const latency = new RollingAverage(2).add(1e20).add(1).add(2);
 * latency.average; // => 1.5
 * [...latency]; // => [1, 2]
 * ```
 */
export class RollingAverage extends Sequence<number> {
  declare private readonly window: Deque<number>;
  /** For each of the older numbers, oldest last, its sum with the older numbers that follow it. */
  declare private olderSums: number[];
  declare private newerSum: number;

  constructor(n = 100) {
    super();
    checkInteger('RollingAverage', 'n', n, 1);
    defineHidden(this, { window: new Deque(null, { maxLength: n }), olderSums: [], newerSum: 0 });
  }

  get length(): number {
    return this.window.length;
  }

  /** The mean of the numbers in the window, or `undefined` while it is empty. */
  get average(): number | undefined {
    const { length } = this;
    return length > 0 ? ((this.olderSums.at(-1) ?? 0) + this.newerSum) / length : undefined;
  }

  /** Adds a finite number, which pushes the oldest out of a full window. */
  add(value: number): this {
    checkNumber('RollingAverage.add', 'value', value);
    const { window, olderSums } = this;
    if (window.length === window.maxLength) {
      if (olderSums.length === 0) {
        let sum = 0;
        for (const older of window.toArray().reverse()) olderSums.push((sum += older));
        this.newerSum = 0;
      }
      olderSums.pop();
    }
    window.push(value);
    this.newerSum += value;
    return this;
  }

  /** Empties the window. */
  clear(): void {
    this.window.clear();
    this.olderSums = [];
    this.newerSum = 0;
  }

  /** A new rolling average of the same width and numbers. */
  clone(): RollingAverage {
    const copy = new RollingAverage(this.window.maxLength);
    for (const value of this) copy.add(value);
    return copy;
  }

  [Symbol.iterator](): IterableIterator<number> {
    return this.window[Symbol.iterator]();
  }

  /** @internal */
  replaceCopiedItems(): void {
    // Numbers are their own copies.
  }
}
