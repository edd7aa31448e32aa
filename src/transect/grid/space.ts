import { EARTH_RADIUS } from '../sphere.ts';
import { GlobeMetric, Metric } from './metric.ts';

/** How to measure between positions. */
export class Space {
  /** How many numbers a position has. */
  readonly width: number;
  /** On the globe, the radians in one unit of longitude or latitude. */
  readonly unit: number | undefined;
  /** Positions no further apart than this differ only by rounding. */
  readonly tolerance: number;
  /** Turns a third coordinate into the units of the second. */
  private readonly verticalScale: number;

  /** `verticalScale` is the distance that one unit of a third coordinate counts for. */
  constructor(width: number, unit: number | undefined, verticalScale: number) {
    this.width = width;
    this.unit = unit;
    this.tolerance = unit ? 1e-9 : 0;
    this.verticalScale = unit ? verticalScale / (EARTH_RADIUS * unit) : verticalScale;
  }

  /** The values of each coordinate as the metric takes them. */
  scale(columns: Float64Array[]): Float64Array[] {
    return columns.map((column, axis) =>
      axis === 2 ? column.map((value) => value * this.verticalScale) : column,
    );
  }

  /** For scaled coordinates, one column for each. */
  metricOver(columns: Float64Array[]): Metric {
    return this.unit ? new GlobeMetric(columns, this.unit) : new Metric(columns);
  }

  /** A point as the metric takes it. Numbers beyond the space's own are dropped. */
  positionOf(point: number[]): number[] {
    if (point.length > this.width) return point.slice(0, this.width);
    return point.length > 2 ? point.with(2, point[2] * this.verticalScale) : point;
  }

  /** The distance that a squared straight line between positions stands for. */
  distance(squared: number): number {
    const line = Math.sqrt(squared);
    if (!this.isSurface) return line;
    return 2 * EARTH_RADIUS * Math.asin(Math.min(1, line / (2 * EARTH_RADIUS)));
  }

  /** The largest squared straight line that is within a distance. */
  squaredReach(distance: number): number {
    if (this.isSurface && distance >= Math.PI * EARTH_RADIUS) return Infinity;
    const line = this.isSurface
      ? 2 * EARTH_RADIUS * Math.sin(distance / (2 * EARTH_RADIUS))
      : distance;
    return (line + this.tolerance) ** 2 * (1 + 4 * Number.EPSILON);
  }

  /** A position's offset from `origin`: on the globe in radians to the east and north. */
  offset(origin: number[], position: number[]): number[] {
    const { unit } = this;
    const offset = position.map((value, axis) => (value - origin[axis]) * (unit ?? 1));
    if (!unit) return offset;
    const [east, north] = offset;
    const ring = Math.cos(position[1] * unit);
    offset[0] = ring * Math.sin(east);
    offset[1] = Math.sin(north) + Math.sin(origin[1] * unit) * ring * 2 * Math.sin(east / 2) ** 2;
    return offset;
  }

  private get isSurface(): boolean {
    return this.unit !== undefined && this.width === 2;
  }
}
