/** The Earth's mean radius in km. */
export const EARTH_RADIUS = 6371;

/** Radians in a degree. */
export const DEGREE = Math.PI / 180;

/** The difference between two longitudes, the short way round. */
export const shortWay = (difference: number, turn: number): number =>
  difference - turn * Math.round(difference / turn);

/** The great-circle distance in km. `unit` is the radians in one unit of the points. */
export function haversine(from: ArrayLike<number>, to: ArrayLike<number>, unit: number): number {
  const north = Math.sin(((to[1] - from[1]) * unit) / 2);
  const east = Math.sin(((to[0] - from[0]) * unit) / 2);
  const share = north ** 2 + Math.cos(from[1] * unit) * Math.cos(to[1] * unit) * east ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, Math.max(0, share))));
}

/** Whether an angle lies between the poles, give or take the rounding of a 32-bit float. */
export const isLatitude = (angle: number, unit: number): boolean =>
  Math.abs(angle * unit) <= Math.PI / 2 + 1e-6;

const STEPS = 1024;
const STEP = 360 / STEPS;
let sines: Float64Array | undefined;

/**
 * Turns columns of longitudes and latitudes, in place, into x and z in km from the Earth's centre,
 * and returns x, y and z. What is no position becomes NaN.
 *
 * `Math.sin` and `Math.cos` would take longer than all the rest of building an index. So an angle
 * is split into a step of a table and a rest so small that a short series is exact to a rounding.
 */
export function toCartesian(lons: Float64Array, lats: Float64Array, unit: number): Float64Array[] {
  const table = (sines ??= Float64Array.from({ length: STEPS }, (_, i) =>
    Math.sin(i * STEP * DEGREE),
  ));
  const degrees = unit / DEGREE;
  const ys = new Float64Array(lons.length);
  for (let i = 0; i < lons.length; i++) {
    const lon = lons[i] * degrees;
    const lat = isLatitude(lats[i], unit) ? lats[i] * degrees : NaN;
    const lonStep = Math.floor(lon / STEP + 0.5);
    const latStep = Math.floor(lat / STEP + 0.5);
    const lonRest = (lon - lonStep * STEP) * DEGREE;
    const latRest = (lat - latStep * STEP) * DEGREE;
    const ring = EARTH_RADIUS * sine(table, latStep + STEPS / 4, latRest);
    lons[i] = ring * sine(table, lonStep + STEPS / 4, lonRest);
    ys[i] = ring * sine(table, lonStep, lonRest);
    lats[i] = EARTH_RADIUS * sine(table, latStep, latRest);
  }
  return [lons, ys, lats];
}

function sine(table: Float64Array, step: number, rest: number): number {
  const square = rest * rest;
  return (
    table[step & (STEPS - 1)] * (1 - square * (1 / 2 - square * (1 / 24))) +
    table[(step + STEPS / 4) & (STEPS - 1)] * rest * (1 - square * (1 / 6 - square * (1 / 120)))
  );
}
