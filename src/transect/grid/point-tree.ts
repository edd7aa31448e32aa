import { Buckets, rangeOf } from './buckets.ts';
import type { Metric } from './metric.ts';

/** A node with no more points than this is scanned rather than entered. */
const LEAF_SIZE = 6;
/** A bucket with more points than this is divided when a search first enters it. */
const CROWD = 64;

/** A point that a search found. */
export interface Hit {
  /** Its index in the columns. */
  id: number;
  /** The square of its distance. */
  squared: number;
}

/** Finds the nearest of a set of points. */
export interface NeighborSearch {
  /**
   * The `k` nearest points whose squared distance is at most `ceiling`: the nearest first, and of
   * equally near ones the lowest id.
   */
  search(position: number[], k: number, ceiling: number): Hit[];
  positionOf(id: number): number[];
}

/** Finds nearest neighbours in any number of dimensions. */
export class PointTree implements NeighborSearch {
  private readonly columns: Float64Array[];
  private readonly metric: Metric;
  private readonly root: Buckets;

  // The search under way.
  private hits: Hit[] = [];
  private k = 1;
  private floor = -1;
  private reach = Infinity;

  /** Points that the metric does not accept are left out. */
  constructor(metric: Metric) {
    const { columns } = metric;
    this.columns = columns;
    this.metric = metric;
    const ranges = columns.map(rangeOf);
    if (ranges.every((range, axis) => range.every((value) => metric.accepts(axis, value)))) {
      this.root = new Buckets(columns, ranges);
    } else {
      const ids = new Uint32Array(columns[0].length).map((_, id) => id);
      const isUsable = (id: number): boolean =>
        columns.every((column, axis) => metric.accepts(axis, column[id]));
      this.root = this.bucketsOf(ids.filter(isUsable));
    }
  }

  /** The points in the tree, with near ones close together. */
  get ids(): Uint32Array {
    return this.root.ids;
  }

  positionOf(id: number): number[] {
    return this.columns.map((column) => column[id]);
  }

  /** Points whose squared distance is not above `floor` are passed over. */
  search(position: number[], k: number, ceiling: number, floor = -1): Hit[] {
    this.metric.aim(position);
    this.hits = [];
    this.k = k;
    this.floor = floor;
    this.reach = ceiling;
    this.enter(this.root);
    return this.hits;
  }

  private bucketsOf(ids: Uint32Array): Buckets {
    const columns = this.columns.map((column) => {
      const values = new Float64Array(ids.length);
      for (let i = 0; i < ids.length; i++) values[i] = column[ids[i]];
      return values;
    });
    return new Buckets(columns, columns.map(rangeOf), ids);
  }

  private enter(buckets: Buckets): void {
    const { axes, ids } = buckets;
    const bound = this.metric.toBox(buckets);
    if (bound > this.reach) return;
    if (axes.length > 0 || ids.length <= CROWD) this.visit(buckets, 0, 0, bound === 0);
    // The points all coincide, so the first ones win.
    else this.scan(ids, 0, Math.min(ids.length, this.k));
  }

  /** Searches the node on a level that starts with bucket `first`, its nearer half first. */
  private visit(buckets: Buckets, level: number, first: number, holdsTarget: boolean): void {
    const { starts, axes, lows, highs } = buckets;
    const span = 1 << (axes.length - level);
    const start = starts[first];
    const end = starts[first + span];
    if (end - start <= (span === 1 ? CROWD : LEAF_SIZE)) return this.scan(buckets.ids, start, end);
    if (span === 1) return this.enter(this.divide(buckets, first));

    const axis = axes[level];
    const low = lows[axis];
    const high = highs[axis];
    const middle = low + buckets.halves[level];
    const nearer = this.metric.beyond(axis, middle) < 0 ? 0 : 1;
    for (let turn = 0; turn < 2; turn++) {
      const half = nearer ^ turn;
      lows[axis] = half ? middle : low;
      highs[axis] = half ? high : middle;
      const bound = holdsTarget && turn === 0 ? 0 : this.metric.toBox(buckets);
      if (bound <= this.reach)
        this.visit(buckets, level + 1, first + half * (span >> 1), bound === 0);
    }
    lows[axis] = low;
    highs[axis] = high;
  }

  private divide({ divided, ids, starts }: Buckets, bucket: number): Buckets {
    const inner =
      divided.get(bucket) ?? this.bucketsOf(ids.subarray(starts[bucket], starts[bucket + 1]));
    divided.set(bucket, inner);
    return inner;
  }

  private scan(ids: Uint32Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      const id = ids[i];
      const squared = this.metric.toPoint(id);
      if (squared <= this.reach && squared > this.floor) this.keep({ id, squared });
    }
  }

  private keep(hit: Hit): void {
    const { hits, k } = this;
    insertHit(hits, hit, k);
    if (hits.length === k) this.reach = hits[k - 1].squared;
  }
}

/** Keeps the best `k` in order. */
export function insertHit(hits: Hit[], hit: Hit, k: number): void {
  let at = hits.length;
  for (; at > 0 && precedes(hit, hits[at - 1]); at--) if (at < k) hits[at] = hits[at - 1];
  if (at < k) hits[at] = hit;
}

const precedes = (a: Hit, b: Hit): boolean =>
  a.squared < b.squared || (a.squared === b.squared && a.id < b.id);
