import { droppedFrom } from '../../values/total.ts';
import { meanOf, SHRINK } from './mean.ts';

/**
 * The mean of the last `window` values. Nothing is ever subtracted, so a huge value or a NaN leaves
 * no trace once it has left: the window is the end of the last full block of values, whose sums are
 * worked out when it fills, and the start of the block after it.
 *
 * @fusible
 */
export class RunningMean {
  private readonly block: number[] = [];
  /** For each place in the last full block, the three sums of the values from there on. */
  private ends = new Float64Array(0);
  private filled = 0;
  // The sum of this block, what rounding dropped from it, and one that cannot overflow.
  private rounded = 0;
  private dropped = 0;
  private shrunk = 0;
  private readonly isBounded: boolean;

  constructor(private readonly window: number) {
    this.isBounded = window < Infinity;
  }

  add(value: number): number {
    if (this.isBounded) {
      if (this.filled === this.window) this.startBlock();
      this.block[this.filled] = value;
    }
    const filled = ++this.filled;
    const rounded = this.rounded + value;
    const dropped = (this.dropped += droppedFrom(rounded, this.rounded, value));
    const shrunk = (this.shrunk += value * SHRINK);
    this.rounded = rounded;
    const { ends } = this;
    const at = 3 * filled;
    if (at >= ends.length) return meanOf(rounded + dropped, shrunk, filled);
    const sum = ends[at] + rounded;
    const lost = ends[at + 1] + dropped + droppedFrom(sum, ends[at], rounded);
    return meanOf(sum + lost, ends[at + 2] + shrunk, this.window);
  }

  /** @cold */
  private startBlock(): void {
    const { block } = this;
    if (this.ends.length === 0) this.ends = new Float64Array(3 * block.length);
    const { ends } = this;
    for (let i = block.length - 1, rounded = 0, dropped = 0, shrunk = 0; i > 0; i--) {
      const sum = block[i] + rounded;
      ends[3 * i + 1] = dropped += droppedFrom(sum, block[i], rounded);
      ends[3 * i + 2] = shrunk += block[i] * SHRINK;
      ends[3 * i] = rounded = sum;
    }
    this.filled = this.rounded = this.dropped = this.shrunk = 0;
  }
}
