// Up to twenty levels of a k-d tree, made by one counting sort rather than by a pass for each.
//
// A box is halved again and again, always across its widest axis. The choices of side, read as
// bits, number the resulting buckets, so every node of the tree is a run of bucket numbers and
// needs no memory of its own.
import type { Box } from './metric.ts';

const MAX_LEVELS = 20;
/** The points for each bucket, if they filled their box evenly. */
const BUCKET_SIZE = 4;
/** A box narrower than this is a point: the square of its width would underflow. */
const THINNEST = 1e-162;

export class Buckets implements Box {
  /** The box around the points. A search narrows it to the node that it is in, for that time. */
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  /** For each level, the axis that it halves and the width of a half. None if all coincide. */
  readonly axes: number[] = [];
  readonly halves: number[] = [];
  /** The points' ids, by bucket and then in the order given. */
  readonly ids: Uint32Array;
  /** Where each bucket starts in `ids`, and where the last one ends. */
  readonly starts: Uint32Array;
  /** How far rounding may have put a point outside its bucket. */
  readonly slack: number;
  /** The crowded buckets that have been divided in their turn. */
  readonly divided = new Map<number, Buckets>();

  /** The columns hold the positions of the points in `ids`, which by default are 0, 1, 2… */
  constructor(columns: Float64Array[], ranges: [number, number][], ids?: Uint32Array) {
    const count = columns[0].length;
    this.lows = new Float64Array(ranges.map(([low]) => low));
    this.highs = new Float64Array(ranges.map(([, high]) => high));
    this.slack = 64 * Number.EPSILON * Math.max(...ranges.flat().map(Math.abs));

    // A little wider, so that the highest point falls into the last bucket.
    const widths = ranges.map(([low, high]) => (high - low) * (1 + 1e-9));
    this.planLevels([...widths], Math.min(MAX_LEVELS, Math.log2(count / BUCKET_SIZE)));
    const keys = new Uint32Array(count);
    columns.forEach((column, axis) => {
      const codes = this.sliceCodes(axis);
      if (codes.length > 1) addCodes(keys, column, this.lows[axis], widths[axis], codes);
    });
    this.starts = bucketEnds(keys, 2 ** this.axes.length);
    const order = sortByKey(keys, this.starts);
    this.ids = ids ? order.map((index) => ids[index]) : order;
  }

  private planLevels(widths: number[], levels: number): void {
    for (let widest; this.axes.length < levels && (widest = Math.max(...widths)) > THINNEST;) {
      const axis = widths.indexOf(widest);
      this.axes.push(axis);
      this.halves.push((widths[axis] /= 2));
    }
  }

  /** For each slice that the levels cut along an axis, its bits in the number of a bucket. */
  private sliceCodes(axis: number): Uint32Array {
    const codes = new Uint32Array(2 ** this.axes.filter((halved) => halved === axis).length);
    let filled = 1;
    this.axes.toReversed().forEach((halved, bit) => {
      if (halved !== axis) return;
      for (let i = 0; i < filled; i++) codes[filled + i] = codes[i] | (1 << bit);
      filled *= 2;
    });
    return codes;
  }
}

/** The lowest and the highest value. If any value is NaN, so are both. */
export function rangeOf(values: Float64Array): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= low && value <= high) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
    if (Number.isNaN(value)) break;
  }
  return [low, high];
}

function addCodes(
  keys: Uint32Array,
  values: Float64Array,
  low: number,
  width: number,
  codes: Uint32Array,
): void {
  const scale = codes.length / width;
  for (let i = 0; i < keys.length; i++) keys[i] |= codes[((values[i] - low) * scale) | 0];
}

function bucketEnds(keys: Uint32Array, buckets: number): Uint32Array {
  const ends = new Uint32Array(buckets + 1);
  for (let i = 0; i < keys.length; i++) ends[keys[i]]++;
  return accumulate(ends);
}

function accumulate(counts: Uint32Array): Uint32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

/** The keys' indices in stable order. It leaves each bucket's start in place of its end. */
function sortByKey(keys: Uint32Array, ends: Uint32Array): Uint32Array {
  const order = new Uint32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) order[--ends[keys[i]]] = i;
  return order;
}
