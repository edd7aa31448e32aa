import { badArgument, checkNumber } from '../errors/checks.ts';
import { DEGREE, isLatitude } from './sphere.ts';

/** One number for each coordinate. A geographic point starts with longitude, then latitude. */
export type Point = readonly number[] | Float64Array | Float32Array;

/** Points in the order in which they are travelled. */
export type Path = Iterable<Point>;

/** What the points of a path must be like. */
export interface PointRules {
  /** The number of coordinates; without it, that of the first point. */
  width?: number;
  /** For geographic points, the radians in one of their units. */
  unit?: number;
  /** Whether points in radians could be given in degrees instead, with `pointUnits`. */
  takesUnits?: boolean;
}

export function readPoint(
  name: string,
  param: string,
  point: unknown,
  rules: PointRules,
): number[] {
  if (!Array.isArray(point) && !(ArrayBuffer.isView(point) && 'length' in point)) {
    throw badArgument(name, param, 'an array of numbers', point);
  }
  const values = [...(point as number[])];
  const { unit, width = Math.max(values.length, unit ? 2 : 1) } = rules;
  if (values.length !== width) {
    throw badArgument(name, param, `of length ${width}`, values.length, RangeError);
  }
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) checkNumber(name, `${param}[${bad}]`, values[bad]);
  const hint = unit === 1 && rules.takesUnits ? "; for degrees pass pointUnits: 'degrees'" : '';
  if (hint && isLatitude(values[1], 1) && Math.abs(values[0]) > 4 * Math.PI) {
    const expected = `a longitude in radians (as the grid is${hint})`;
    throw badArgument(name, `${param}[0]`, expected, values[0], RangeError);
  }
  if (unit && !isLatitude(values[1], unit)) {
    const range = unit === DEGREE ? 'from -90 to 90' : 'in radians, from -π/2 to π/2';
    const expected = `a latitude ${range} (points are [longitude, latitude]${hint})`;
    throw badArgument(name, `${param}[1]`, expected, values[1], RangeError);
  }
  return values;
}

export function checkPath(name: string, points: Path): void {
  if (!(Symbol.iterator in Object(points))) {
    throw badArgument(name, 'points', 'an iterable of points', points);
  }
}

/** A checked copy of a path. */
export function readPath(name: string, points: Path, rules: PointRules = {}): number[][] {
  checkPath(name, points);
  const path: number[][] = [];
  const each = { ...rules };
  for (const point of points) {
    path.push(readPoint(name, `points[${path.length}]`, point, each));
    each.width ??= path[0].length;
  }
  return path;
}
