import type { Box, Metric } from './metric.ts';
import { type Hit, insertHit, type NeighborSearch } from './point-tree.ts';
import type { Space } from './space.ts';

/** One axis of a rectilinear grid. */
export interface LatticeAxis {
  values: Float64Array;
  /** What one step along it adds to a cell's number. */
  stride: number;
}

/**
 * Finds nearest neighbours on a rectilinear grid. Halving ranges of the sorted axes gives a k-d tree
 * that takes no time to build and no memory for the cells.
 */
export class LatticeTree implements NeighborSearch {
  private readonly axes: LatticeAxis[];
  /** Over a single point, which is set to each cell in turn. */
  private readonly metric: Metric;
  /** For each axis, the indices of its usable values in rising order, and those values. */
  private readonly orders: Uint32Array[];
  private readonly sorted: Float64Array[];
  /** The node under way: the first and last place in each order, and the values there. */
  private readonly firsts: number[];
  private readonly lasts: number[];
  private readonly box: Box;

  // The search under way.
  private hits: Hit[] = [];
  private k = 1;
  private reach = Infinity;

  constructor(space: Space, axes: LatticeAxis[]) {
    this.axes = axes;
    this.metric = space.metricOver(axes.map(() => new Float64Array(1)));
    this.orders = axes.map(({ values }, axis) =>
      Uint32Array.from(values.keys())
        .filter((i) => this.metric.accepts(axis, values[i]))
        .sort((a, b) => values[a] - values[b]),
    );
    this.sorted = this.orders.map((order, axis) =>
      Float64Array.from(order, (i) => axes[axis].values[i]),
    );
    this.firsts = axes.map(() => 0);
    this.lasts = this.orders.map(({ length }) => length - 1);
    this.box = {
      lows: Float64Array.from(this.sorted, (values) => values[0]),
      highs: Float64Array.from(this.sorted, (values) => values[values.length - 1]),
      slack: 0,
    };
  }

  get isEmpty(): boolean {
    return this.lasts.includes(-1);
  }

  positionOf(id: number): number[] {
    return this.axes.map(({ values, stride }) => values[Math.floor(id / stride) % values.length]);
  }

  search(position: number[], k: number, ceiling: number): Hit[] {
    this.metric.aim(position);
    this.hits = [];
    this.k = k;
    this.reach = ceiling;
    this.visit();
    return this.hits;
  }

  /** Searches the node under way, the nearer half of its widest axis first. */
  private visit(): void {
    const { firsts, lasts, box } = this;
    let axis = -1;
    for (let i = 0, widest = -1; i < firsts.length; i++) {
      const width = box.highs[i] - box.lows[i];
      if (firsts[i] === lasts[i] || width <= widest) continue;
      axis = i;
      widest = width;
    }
    if (axis < 0) return this.measureCell();
    const first = firsts[axis];
    const last = lasts[axis];
    const middle = (first + last) >>> 1;
    const values = this.sorted[axis];
    const nearer = this.metric.beyond(axis, (values[middle] + values[middle + 1]) / 2) < 0 ? 0 : 1;
    for (let turn = 0; turn < 2; turn++) {
      if (nearer === turn) this.narrow(axis, first, middle);
      else this.narrow(axis, middle + 1, last);
      // While nothing has been found, any node is within reach.
      if (this.reach === Infinity || this.metric.toBox(box) <= this.reach) this.visit();
    }
    this.narrow(axis, first, last);
  }

  private narrow(axis: number, first: number, last: number): void {
    this.firsts[axis] = first;
    this.lasts[axis] = last;
    this.box.lows[axis] = this.sorted[axis][first];
    this.box.highs[axis] = this.sorted[axis][last];
  }

  private measureCell(): void {
    const { axes, hits, k, metric } = this;
    let id = 0;
    for (let axis = 0; axis < axes.length; axis++) {
      id += this.orders[axis][this.firsts[axis]] * axes[axis].stride;
      metric.columns[axis][0] = this.box.lows[axis];
    }
    const squared = metric.toPoint(0);
    if (squared > this.reach) return;
    insertHit(hits, { id, squared }, k);
    if (hits.length === k) this.reach = hits[k - 1].squared;
  }
}
