import { badArgument, checkChoice, checkNumber, checkOptions } from '../errors/checks.ts';
import { euclidean, type HaversineOptions } from './distance-from-start.ts';
import { type Path, readPath } from './path.ts';
import { rhumbLength, rhumbPoint } from './rhumb.ts';
import { DEGREE, EARTH_RADIUS, haversine, shortWay } from './sphere.ts';

/** Options of `densifyPath`. */
export interface DensifyOptions extends HaversineOptions {
  /** Whether the points are `[longitude, latitude]`: great circles join them, and `step` is km. */
  geographic?: boolean | undefined;
  /**
   * What joins geographic points: the shortest way (the default), or a line of constant bearing,
   * which follows the parallel between two points of one latitude.
   */
  line?: 'greatCircle' | 'rhumb' | undefined;
}

const NAME = 'densifyPath';
const MAX_POINTS = 10_000_000;

/** Gives the point at a share of the way along one leg of a path. */
type Leg = (share: number) => number[];

function straightLeg(from: number[], to: number[]): Leg {
  return (share) => from.map((value, axis) => value + (to[axis] - value) * share);
}

/** `middle` is the longitude in the middle of the range that the results lie in. */
function greatCircleLeg(from: number[], to: number[], unit: number, middle: number): Leg {
  const angle = haversine(from, to, unit) / EARTH_RADIUS;
  if (Math.PI - angle < 1e-7) {
    throw new RangeError(
      `${NAME}: [${from.join(', ')}] and [${to.join(', ')}] are opposite each other on the globe; add a point between them`,
    );
  }
  const [start, end] = [from, to].map(([lon, lat]) => [
    Math.cos(lat * unit) * Math.cos(lon * unit),
    Math.cos(lat * unit) * Math.sin(lon * unit),
    Math.sin(lat * unit),
  ]);
  const straight = straightLeg(from, to);
  return (share) => {
    const [near, far] = [Math.sin((1 - share) * angle), Math.sin(share * angle)];
    const [x, y, z] = start.map((value, axis) => near * value + far * end[axis]);
    const point = straight(share);
    point[0] = middle + shortWay(Math.atan2(y, x) / unit - middle, (2 * Math.PI) / unit);
    point[1] = Math.atan2(z, Math.hypot(x, y)) / unit;
    return point;
  };
}

function rhumbLeg(from: number[], to: number[], unit: number, middle: number): Leg {
  const straight = straightLeg(from, to);
  return (share) => {
    const [lon, lat] = rhumbPoint(from, to, unit, share);
    const wrapped = middle + shortWay(lon - middle, (2 * Math.PI) / unit);
    return [wrapped, lat, ...straight(share).slice(2)];
  };
}

/**
 * The path with evenly spaced points added to each leg, so that no two neighbours are more than
 * `step` apart. The given points stay. New longitudes lie in −180…180, or in 0…360 if a given one
 * is above 180. Throws a `RangeError` for more than ten million points, and for a great circle
 * between opposite points of the globe.
 *
 * Memory: the points of the result.
 *
 * @example
 * ```ts
 * import { densifyPath } from 'iterloom/transect';
 *
 * densifyPath([[0, 0], [2, 0]], 1); // => [[0, 0], [1, 0], [2, 0]]
 * densifyPath([[9.99, 53.55], [18.07, 59.33]], 100, { geographic: true }).length; // => 10
 * densifyPath([[-80, 26.5], [-14, 26.5]], 4000, { geographic: true, line: 'rhumb' })[1]; // => [-47, 26.5]
 * ```
 */
export function densifyPath(points: Path, step: number, options: DensifyOptions = {}): number[][] {
  checkNumber(NAME, 'step', step);
  if (step <= 0) throw badArgument(NAME, 'step', 'above 0', step, RangeError);
  checkOptions(NAME, options);
  const unit = options.radians ? 1 : options.geographic ? DEGREE : undefined;
  const { line = 'greatCircle' } = options;
  checkChoice(NAME, 'line', line, ['greatCircle', 'rhumb']);
  if (line === 'rhumb' && !unit)
    throw new TypeError(`${NAME}: line: 'rhumb' needs geographic: true`);
  const [measure, curvedLeg] =
    line === 'rhumb' ? [rhumbLength, rhumbLeg] : [haversine, greatCircleLeg];
  const path = readPath(NAME, points, { unit });
  const pieces = path.slice(1).map((to, i) => {
    const length = unit ? measure(path[i], to, unit) : euclidean(path[i], to);
    // A leg that is a whole number of steps long gains no piece from rounding.
    return Math.max(1, Math.ceil((length / step) * (1 - 1e-14)));
  });
  if (pieces.reduce((sum, count) => sum + count, 1) > MAX_POINTS) {
    throw badArgument(NAME, 'step', `large enough for ${MAX_POINTS} points`, step, RangeError);
  }
  const halfTurn = Math.PI / (unit ?? 1);
  const middle = path.some(([lon]) => lon > halfTurn) ? halfTurn : 0;
  const dense = path.slice(0, 1);
  pieces.forEach((count, i) => {
    const [from, to] = [path[i], path[i + 1]];
    if (count > 1) {
      const leg = unit ? curvedLeg(from, to, unit, middle) : straightLeg(from, to);
      for (let piece = 1; piece < count; piece++) dense.push(leg(piece / count));
    }
    dense.push(to);
  });
  return dense;
}
