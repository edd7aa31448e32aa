import { checkOptions } from '../errors/checks.ts';
import { type Path, readPath } from './path.ts';
import { DEGREE, haversine, shortWay } from './sphere.ts';

/** Options of `haversineFromStart`. */
export interface HaversineOptions {
  /** Whether the points are in radians rather than degrees. */
  radians?: boolean | undefined;
}

/** The straight distance. With `turn`, the first coordinate is an angle with that period. */
export function euclidean(from: number[], to: number[], turn?: number): number {
  let sum = 0;
  for (let axis = 0; axis < from.length; axis++) {
    const difference = to[axis] - from[axis];
    sum += (turn && axis === 0 ? shortWay(difference, turn) : difference) ** 2;
  }
  return Math.sqrt(sum);
}

export function runningDistance(
  path: number[][],
  distance: (from: number[], to: number[]) => number,
): Float64Array {
  const totals = new Float64Array(path.length);
  for (let i = 1; i < path.length; i++) totals[i] = totals[i - 1] + distance(path[i - 1], path[i]);
  return totals;
}

/**
 * For each point, the length of the path up to it, in straight lines and in the points' own units.
 * Throws a `RangeError` if the points differ in length or are not finite.
 *
 * Memory: proportional to the number of points.
 *
 * @example
 * ```ts
 * import { distanceFromStart } from 'iterloom/transect';
 *
 * [...distanceFromStart([[0, 0], [3, 4], [3, 6]])]; // => [0, 5, 7]
 * ```
 */
export function distanceFromStart(points: Path): Float64Array {
  return runningDistance(readPath('distanceFromStart', points), euclidean);
}

/**
 * For each `[longitude, latitude]` point, the length in km of the path up to it, along great
 * circles on a sphere of radius 6371 km. A third coordinate is ignored. Throws a `RangeError` for a
 * latitude beyond a pole.
 *
 * Memory: proportional to the number of points.
 *
 * @example
 * ```ts
 * import { haversineFromStart } from 'iterloom/transect';
 *
 * [...haversineFromStart([[179.5, 0], [-179.5, 0]])].map(Math.round); // => [0, 111]
 * ```
 */
export function haversineFromStart(points: Path, options: HaversineOptions = {}): Float64Array {
  checkOptions('haversineFromStart', options);
  const unit = options.radians ? 1 : DEGREE;
  const path = readPath('haversineFromStart', points, { unit });
  return runningDistance(path, (from, to) => haversine(from, to, unit));
}
