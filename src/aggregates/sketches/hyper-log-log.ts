import { badArgument } from '../../errors/checks.ts';
import { savedCount, savedList } from '../building/saved-state.ts';

/** This many registers give a standard error of 1.04 / √16,384, which is 0.81%. */
const REGISTERS = 16_384;
/** A register holds the most leading zeros seen in a 32-bit word, plus one. */
const MAX_RANK = 33;
/** Up to this many hashes are kept as they are: most keys of an `aggregateBy` see few values. */
const MAX_KEPT = 512;
const WORD = 0x1_0000_0000;
/** Saved registers are one letter each, from "A" for 0 on, and then from "a" for 26 on. */
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefgh';

/** Estimates how many distinct hashes it was given. The result does not depend on their order. */
export class HyperLogLog {
  /** Each is a register's index and a word, in one number. Empty once there are registers. */
  private readonly kept = new Set<number>();
  private registers: Uint8Array | undefined = undefined;

  static load(saved: unknown): HyperLogLog {
    const sketch = new HyperLogLog();
    if (typeof saved !== 'string') return sketch.addKept(savedList(saved).map(savedCount));
    if (saved.length !== REGISTERS || /[^A-Za-h]/.test(saved)) {
      throw badArgument('load', 'the state', `${REGISTERS} letters`, saved);
    }
    sketch.registers = Uint8Array.from(saved, (letter) => LETTERS.indexOf(letter));
    return sketch;
  }

  save(): string | number[] {
    const { registers, kept } = this;
    return registers ? Array.from(registers, (rank) => LETTERS[rank]).join('') : [...kept];
  }

  /** Takes one value, as two independent 32-bit hashes. */
  add(first: number, second: number): this {
    const index = first & (REGISTERS - 1);
    const { registers } = this;
    if (registers) registers[index] = Math.max(registers[index], Math.clz32(second) + 1);
    else if (this.kept.add(index * WORD + (second >>> 0)).size > MAX_KEPT) this.toRegisters();
    return this;
  }

  merge(other: HyperLogLog): this {
    if (!other.registers) return this.addKept(other.kept);
    const registers = this.registers ?? this.toRegisters();
    other.registers.forEach((rank, index) => (registers[index] = Math.max(registers[index], rank)));
    return this;
  }

  /** Ertl's estimator, which needs no table of corrections at any count. */
  estimate(): number {
    if (!this.registers) return this.kept.size;
    const withRank = new Array<number>(MAX_RANK + 1).fill(0);
    for (const rank of this.registers) withRank[rank]++;
    let sum = REGISTERS * shareOfEmpty(withRank[0] / REGISTERS);
    for (let rank = 1; rank <= MAX_RANK; rank++) sum += withRank[rank] / 2 ** rank;
    return Math.round(REGISTERS ** 2 / (2 * Math.LN2 * sum));
  }

  private addKept(hashes: Iterable<number>): this {
    for (const hash of hashes) this.add(Math.floor(hash / WORD), hash % WORD);
    return this;
  }

  private toRegisters(): Uint8Array {
    const registers = (this.registers = new Uint8Array(REGISTERS));
    this.addKept(this.kept).kept.clear();
    return registers;
  }
}

/** What the empty registers add to the sum, given their share x: x + x² + 2x⁴ + 4x⁸ + … */
function shareOfEmpty(share: number): number {
  if (share === 1) return Infinity;
  let sum = share;
  for (let power = share ** 2, weight = 1; power > 0; power **= 2, weight *= 2)
    sum += power * weight;
  return sum;
}
