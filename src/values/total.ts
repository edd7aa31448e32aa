import { badArgument } from '../errors/checks.ts';

/** What rounding dropped from `sum`, which is `a + b` (Knuth's two-sum). @fusible */
export function droppedFrom(sum: number, a: number, b: number): number {
  const kept = sum - a;
  return a - (sum - kept) + (b - kept);
}

/** A sum of numbers that keeps what rounding drops, or a sum of bigints. @fusible */
export class Total {
  rounded = 0;
  dropped = 0;
  hasNumber = false;
  big: bigint | undefined = undefined;
  private readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  add(value: unknown): void {
    if (typeof value === 'number' && this.big === undefined) {
      const rounded = this.rounded + value;
      this.dropped += droppedFrom(rounded, this.rounded, value);
      this.rounded = rounded;
      this.hasNumber = true;
    } else if (typeof value === 'bigint' && !this.hasNumber) {
      this.big = (this.big ?? 0n) + value;
    } else {
      throw badArgument(this.name, 'the values', 'all numbers or all bigints', value);
    }
  }

  value(): number | bigint {
    return this.big ?? (Number.isFinite(this.dropped) ? this.rounded + this.dropped : this.rounded);
  }
}
