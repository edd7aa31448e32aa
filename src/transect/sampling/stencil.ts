import { shortWay } from '../sphere.ts';
import type { Numbers } from '../values.ts';

/** The cells around one point, and their weights. */
export class Stencil {
  /** The one that counts most comes first. None if the point has no value. */
  readonly cells: number[];
  private readonly weights: number[];
  private readonly reweigh: ((kept: number[]) => number[]) | undefined;
  /** The weights for the last set of cells that had values. Levels and times tend to share it. */
  private partial = { key: '', weights: [] as number[] };

  /** `reweigh` gives the weights for some of the cells. Without it, each one is needed. */
  constructor(cells: number[], weights: number[], reweigh?: (kept: number[]) => number[]) {
    this.cells = cells;
    this.weights = weights;
    this.reweigh = reweigh;
  }

  /** The value at the point, from the cells' values at `base` plus their `offsets`. */
  apply(data: Numbers, base: number, offsets: number[], turn: number | undefined): number {
    const value = blend(data, base, offsets, this.weights, turn);
    if (!Number.isNaN(value) || !this.reweigh) return value;
    const valid = [...offsets.keys()].filter((i) => !Number.isNaN(data[base + offsets[i]]));
    if (valid.length === 0) return NaN;
    const key = valid.join();
    if (key !== this.partial.key) this.partial = { key, weights: this.reweigh(valid) };
    return blend(
      data,
      base,
      valid.map((i) => offsets[i]),
      this.partial.weights,
      turn,
    );
  }
}

/** The weighted sum of the first values. With `turn`, they are angles with that period. */
export function blend(
  data: Numbers,
  base: number,
  offsets: number[],
  weights: number[],
  turn: number | undefined,
): number {
  if (weights.length === 0) return NaN;
  const first = data[base + offsets[0]];
  // Summing differences keeps a constant field exactly constant.
  const origin = Number.isFinite(first) ? first : 0;
  let sum = 0;
  for (let i = 0; i < weights.length; i++) {
    const difference = data[base + offsets[i]] - origin;
    sum += weights[i] * (turn ? shortWay(difference, turn) : difference);
  }
  return origin + sum;
}
