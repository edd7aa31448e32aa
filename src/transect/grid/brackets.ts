import { shortWay } from '../sphere.ts';
import type { Blend } from './grid.ts';

/** A longitude axis goes round the globe unless one gap is this much wider than any other. */
const SEAM = 1.5;

const modulo = (value: number, turn: number): number => value - turn * Math.floor(value / turn);

/** Finds the two values of an axis that lie around a number. They may be in any order. */
export class Brackets {
  private readonly indices: number[];
  /** Rising. Longitudes start after the widest gap, and a full circle ends with the first again. */
  private readonly sorted: number[];
  private readonly turn: number | undefined;
  /** A number this close to a value of the axis stands for it. */
  private readonly slacks: number[];

  /** `rounding` is the relative precision of the values. With `turn`, they are longitudes. */
  constructor(values: Float64Array, rounding: number, turn: number | undefined) {
    const keys = turn ? values.map((value) => modulo(value, turn)) : values;
    this.turn = turn;
    this.indices = [...keys.keys()]
      .filter((i) => Number.isFinite(keys[i]))
      .sort((a, b) => keys[a] - keys[b]);
    this.sorted = this.indices.map((i) => keys[i]);
    if (turn && this.sorted.length > 1) this.openCircle(turn);
    this.slacks = this.indices.map((i) => rounding * Math.abs(values[i]) + (turn ?? 0) * 1e-14);
  }

  /** The indices around the number and their weights, or `undefined` if it is off the axis. */
  around(number: number): Blend | undefined {
    const { sorted, indices, slacks, turn } = this;
    const value = turn ? sorted[0] + modulo(number - sorted[0], turn) : number;
    let [low, high] = [0, sorted.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] <= value) low = middle;
      else high = middle;
    }
    for (const i of [low, high, 0]) {
      const difference = turn ? shortWay(value - sorted[i], turn) : value - sorted[i];
      if (Math.abs(difference) <= slacks[i]) return { cells: [indices[i]], weights: [1] };
    }
    const share = (value - sorted[low]) / (sorted[high] - sorted[low]);
    if (!(share > 0 && share < 1)) return undefined;
    return { cells: [indices[low], indices[high]], weights: [1 - share, share] };
  }

  private openCircle(turn: number): void {
    const { sorted, indices } = this;
    const gaps = sorted.map(
      (value, i) => value - (i > 0 ? sorted[i - 1] : sorted[sorted.length - 1] - turn),
    );
    const [widest, second] = [...gaps.keys()].sort((a, b) => gaps[b] - gaps[a]);
    const isClosed = gaps[widest] <= SEAM * gaps[second] && gaps[widest] <= turn / 2;
    for (let i = 0; i < widest + Number(isClosed); i++) {
      sorted.push(sorted[i] + turn);
      indices.push(indices[i]);
    }
    sorted.splice(0, widest);
    indices.splice(0, widest);
  }
}
