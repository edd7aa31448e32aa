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
