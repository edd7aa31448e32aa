import { EARTH_RADIUS, isLatitude, shortWay } from '../sphere.ts';

/** The region of a node in the tree. Its points may be up to `slack` outside it. */
export interface Box {
  lows: Float64Array;
  highs: Float64Array;
  slack: number;
}

/** Measures straight lines from a target to points, which have one column for each axis. */
export class Metric {
  readonly columns: Float64Array[];
  protected readonly target: Float64Array;

  constructor(columns: Float64Array[]) {
    this.columns = columns;
    this.target = new Float64Array(columns.length);
  }

  /** False for NaN, and for values so large that squares of distances would overflow. */
  accepts(_axis: number, value: number): boolean {
    return Math.abs(value) < 1e150;
  }

  aim(position: number[]): void {
    for (let axis = 0; axis < position.length; axis++) this.target[axis] = position[axis];
  }

  /** The squared distance to a point, along the axes from `first` on. */
  toPoint(id: number, first = 0): number {
    const { columns, target } = this;
    let squared = 0;
    for (let axis = first; axis < columns.length; axis++) {
      const difference = columns[axis][id] - target[axis];
      squared += difference * difference;
    }
    return squared;
  }

  /** A squared distance that no point in the box is below. */
  toBox(box: Box, first = 0): number {
    let squared = 0;
    for (let axis = first; axis < this.target.length; axis++) {
      const gap = this.gap(box, axis);
      squared += gap * gap;
    }
    return squared;
  }

  /** How far the target is above a value on an axis. */
  beyond(axis: number, value: number): number {
    return this.target[axis] - value;
  }

  protected gap({ lows, highs, slack }: Box, axis: number): number {
    const value = this.target[axis];
    const gap = (value < lows[axis] ? lows[axis] - value : value - highs[axis]) - slack;
    return gap > 0 ? gap : 0;
  }
}

/**
 * The first two axes are longitude and latitude, and the lines are chords of the Earth, in km. Any
 * other axis is in the length of one unit of latitude.
 *
 * Points in three dimensions would need no such class, but converting every cell to one takes
 * longer than all the rest of building the tree.
 */
export class GlobeMetric extends Metric {
  /** The radians in one unit. */
  private readonly unit: number;
  private readonly turn: number;
  private cosLatitude = 1;

  constructor(columns: Float64Array[], unit: number) {
    super(columns);
    this.unit = unit;
    this.turn = (2 * Math.PI) / unit;
  }

  /** Some files mark cells that they do not use with a huge latitude. */
  override accepts(axis: number, value: number): boolean {
    return axis === 1 ? isLatitude(value, this.unit) : super.accepts(axis, value);
  }

  override aim(position: number[]): void {
    super.aim(position);
    this.cosLatitude = this.cosine(position[1]);
  }

  override toPoint(id: number): number {
    const latitude = this.columns[1][id];
    const east = this.haversine(this.beyond(0, this.columns[0][id]));
    const north = this.haversine(latitude - this.target[1]);
    const surface = north + this.cosLatitude * this.cosine(latitude) * east;
    return this.squaredChord(surface, super.toPoint(id, 2));
  }

  override toBox(box: Box): number {
    const { lows, highs, slack } = box;
    const fromMiddle = Math.abs(this.beyond(0, (lows[0] + highs[0]) / 2));
    const east = this.haversine(Math.max(0, fromMiddle - (highs[0] - lows[0]) / 2 - slack - 1e-12));
    let surface = this.haversine(this.gap(box, 1));
    if (east > 0) {
      // The meridians are closest together at the edge that is nearer to a pole.
      surface += this.cosLatitude * this.cosine(Math.max(-lows[1], highs[1]) + slack) * east;
      // At a pole that says nothing, but no point is nearer than the plane of the nearest meridian.
      const toPlane = this.cosLatitude * this.cosLatitude * (east < 0.5 ? east * (1 - east) : 0.25);
      surface = Math.max(surface, toPlane);
    }
    return this.squaredChord(surface, super.toBox(box, 2)) * (1 - 1e-12);
  }

  override beyond(axis: number, value: number): number {
    const difference = this.target[axis] - value;
    return axis === 0 ? shortWay(difference, this.turn) : difference;
  }

  private haversine(angle: number): number {
    const sine = angle === 0 ? 0 : Math.sin((angle * this.unit) / 2);
    return sine * sine;
  }

  /** From the haversine of the angle at the Earth's centre, and the other axes' squares. */
  private squaredChord(surface: number, rest: number): number {
    return (4 * surface + rest * this.unit * this.unit) * EARTH_RADIUS * EARTH_RADIUS;
  }

  /** Exactly 0 at a pole, where all longitudes are one place. */
  private cosine(latitude: number): number {
    return 4 * Math.abs(latitude) < this.turn ? Math.cos(latitude * this.unit) : 0;
  }
}
