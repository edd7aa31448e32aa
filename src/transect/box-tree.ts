// Nearest neighbours in any number of dimensions, through a tree of bounding boxes.
//
// A k-d tree passes over all points once for each of its levels. Here one counting sort makes up to
// MAX_BITS levels at a time, and a box is not divided until a search enters it.

const LEAF_SIZE = 128;
/** How many points a division aims to put into each bucket. */
const BUCKET_SIZE = 4;
const MAX_BITS = 18;

/** The points in the slots from `start` up to `end`. */
interface Box {
  start: number;
  end: number;
  /** The lowest and the highest position on each axis in turn. */
  bounds: number[];
  halves: [Box, Box] | undefined;
}

/** A point that a search found. */
export interface Hit {
  /** Its index in the columns as they were given. */
  id: number;
  /** Its index in the tree's columns. */
  slot: number;
  /** The square of its distance. */
  squared: number;
}

export class BoxTree {
  /** The positions, one column for each axis, in an order that changes as boxes are divided. */
  readonly columns: Float64Array[];
  private readonly ids: Uint32Array;
  private readonly root: Box;

  /** Takes over the columns. Points that are not finite are left out. */
  constructor(columns: Float64Array[]) {
    const ids = new Uint32Array(columns[0].length);
    for (let id = 0; id < ids.length; id++) ids[id] = id;
    this.ids = ids;
    this.columns = columns;
    if (!columns.every(isAllUsable)) {
      this.ids = ids.filter((id) => columns.every((column) => isUsable(column[id])));
      this.columns = columns.map((column) => {
        for (let slot = 0; slot < this.size; slot++) column[slot] = column[this.ids[slot]];
        return column.subarray(0, this.size);
      });
    }
    this.root = this.enclose(0, this.size);
  }

  get size(): number {
    return this.ids.length;
  }

  /**
   * The `k` nearest points whose squared distance is above `floor` and at most `ceiling`, the
   * nearest first, and of equally near ones the lowest id.
   */
  search(position: ArrayLike<number>, k: number, ceiling: number, floor = -1): Hit[] {
    const hits: Hit[] = [];
    const pending = [this.root];
    const gaps = [0];
    let reach = ceiling;
    for (let box; (box = pending.pop());) {
      if ((gaps.pop() as number) > reach) continue;
      const halves = box.halves ?? this.divide(box);
      if (halves) {
        const first = squaredGap(halves[0], position);
        const second = squaredGap(halves[1], position);
        const nearer = first <= second ? 0 : 1;
        pending.push(halves[1 - nearer], halves[nearer]);
        gaps.push(Math.max(first, second), Math.min(first, second));
      } else {
        reach = this.scan(box, position, k, reach, floor, hits);
      }
    }
    return hits;
  }

  /** Adds a leaf's points to the hits, and returns how far a point may now be to join them. */
  private scan(
    { start, end }: Box,
    position: ArrayLike<number>,
    k: number,
    reach: number,
    floor: number,
    hits: Hit[],
  ): number {
    const { columns, ids } = this;
    // A leaf is larger only if its points coincide, and then its first ones win.
    const stop = Math.min(end, start + Math.max(LEAF_SIZE, k));
    for (let slot = start; slot < stop; slot++) {
      let squared = 0;
      for (let axis = 0; axis < columns.length; axis++) {
        const difference = columns[axis][slot] - position[axis];
        squared += difference * difference;
      }
      if (squared > reach || squared <= floor) continue;
      insert(hits, { id: ids[slot], slot, squared }, k);
      if (hits.length === k) reach = hits[k - 1].squared;
    }
    return reach;
  }

  private enclose(start: number, end: number): Box {
    const bounds: number[] = [];
    for (const column of this.columns) {
      let low = Infinity;
      let high = -Infinity;
      for (let slot = start; slot < end; slot++) {
        const value = column[slot];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      bounds.push(low, high);
    }
    return { start, end, bounds, halves: undefined };
  }

  /** Sorts a box's points into buckets and builds the levels above those, unless it is a leaf. */
  private divide(box: Box): [Box, Box] | undefined {
    const { start, end, bounds } = box;
    if (end - start <= LEAF_SIZE) return undefined;
    const bits = Math.min(MAX_BITS, Math.ceil(Math.log2((end - start) / BUCKET_SIZE)));
    const cuts = planCuts(bounds, bits);
    if (cuts.length === 0) return undefined;

    const keys = new Uint32Array(end - start);
    this.columns.forEach((column, axis) => {
      const codes = sliceCodes(cuts, axis);
      if (codes.length === 1) return;
      addCodes(keys, column.subarray(start, end), bounds[2 * axis], bounds[2 * axis + 1], codes);
    });
    const starts = rank(keys, 2 ** cuts.length);
    const spare = new Float64Array(keys.length);
    for (const column of this.columns) reorder(column.subarray(start, end), keys, spare);
    reorder(this.ids.subarray(start, end), keys, new Uint32Array(spare.buffer, 0, keys.length));
    return (box.halves = this.join(start, starts, 0, starts.length - 1).halves);
  }

  /** The box around the buckets from `first` up to `last`, of which some have points. */
  private join(offset: number, starts: Uint32Array, first: number, last: number): Box {
    const start = offset + starts[first];
    const end = offset + starts[last];
    if (last - first === 1 || end - start <= LEAF_SIZE) return this.enclose(start, end);
    const middle = (first + last) >> 1;
    if (starts[middle] === starts[first]) return this.join(offset, starts, middle, last);
    if (starts[middle] === starts[last]) return this.join(offset, starts, first, middle);
    const left = this.join(offset, starts, first, middle);
    const right = this.join(offset, starts, middle, last);
    const bounds = left.bounds.map((bound, i) =>
      i % 2 ? Math.max(bound, right.bounds[i]) : Math.min(bound, right.bounds[i]),
    );
    return { start, end, bounds, halves: [left, right] };
  }
}

/** False for NaN, and for values so large that squares of distances would overflow. */
const isUsable = (value: number): boolean => Math.abs(value) < 1e150;

function isAllUsable(column: Float64Array): boolean {
  for (let i = 0; i < column.length; i++) if (!isUsable(column[i])) return false;
  return true;
}

function squaredGap({ bounds }: Box, position: ArrayLike<number>): number {
  let sum = 0;
  for (let axis = 0; axis < position.length; axis++) {
    const below = bounds[2 * axis] - position[axis];
    const above = position[axis] - bounds[2 * axis + 1];
    if (below > 0) sum += below * below;
    else if (above > 0) sum += above * above;
  }
  return sum;
}

function insert(hits: Hit[], hit: Hit, k: number): void {
  let at = hits.length;
  for (; at > 0; at--) {
    const before = hits[at - 1];
    if (before.squared < hit.squared || (before.squared === hit.squared && before.id < hit.id)) {
      break;
    }
    if (at < k) hits[at] = before;
  }
  if (at < k) hits[at] = hit;
}

/** The axis that each level halves: always the one that is then the widest. */
function planCuts(bounds: number[], levels: number): number[] {
  const widths = Array.from(
    { length: bounds.length / 2 },
    (_, i) => bounds[2 * i + 1] - bounds[2 * i],
  );
  const cuts: number[] = [];
  for (let widest; cuts.length < levels && (widest = Math.max(...widths)) > 0;) {
    const axis = widths.indexOf(widest);
    cuts.push(axis);
    widths[axis] /= 2;
  }
  return cuts;
}

/** For each slice that the cuts make along an axis, its bits in the number of a bucket. */
function sliceCodes(cuts: number[], axis: number): Uint32Array {
  const codes = new Uint32Array(2 ** cuts.filter((cut) => cut === axis).length);
  let filled = 1;
  cuts.toReversed().forEach((cut, bit) => {
    if (cut !== axis) return;
    for (let i = 0; i < filled; i++) codes[filled + i] = codes[i] | (1 << bit);
    filled *= 2;
  });
  return codes;
}

function addCodes(
  keys: Uint32Array,
  values: Float64Array,
  low: number,
  high: number,
  codes: Uint32Array,
): void {
  const width = high - low;
  // Just short of the count, so that the highest value falls into the last slice.
  const slices = codes.length * (1 - 1e-9);
  for (let i = 0; i < keys.length; i++)
    keys[i] |= codes[(((values[i] - low) / width) * slices) | 0];
}

/** Replaces each key by its place in a stable sort, and returns where each bucket starts. */
function rank(keys: Uint32Array, buckets: number): Uint32Array {
  const starts = new Uint32Array(buckets + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i]]++;
  for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
  for (let i = keys.length - 1; i >= 0; i--) keys[i] = --starts[keys[i]];
  return starts;
}

function reorder<T extends Float64Array | Uint32Array>(
  values: T,
  places: Uint32Array,
  spare: T,
): void {
  for (let i = 0; i < places.length; i++) spare[places[i]] = values[i];
  values.set(spare);
}
