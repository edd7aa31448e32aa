// Lines of constant bearing, which are straight on a Mercator map.
import { EARTH_RADIUS, shortWay } from './sphere.ts';

/** The distance from the equator on that map. */
const northing = (latitude: number): number => Math.asinh(Math.tan(latitude));

/** Closer than this, in radians, two northings are too alike to subtract. */
const SAME_LATITUDE = 1e-7;

const isPole = (latitude: number): boolean => Math.abs(latitude) > Math.PI / 2 - 1e-12;

/** The short way round. Half a turn keeps the direction in which it was given. */
function eastward(from: number[], to: number[], unit: number): number {
  const [difference, turn] = [to[0] - from[0], (2 * Math.PI) / unit];
  return Math.abs(difference) <= turn / 2 ? difference : shortWay(difference, turn);
}

/** In km. `unit` is the radians in one unit of the points. */
export function rhumbLength(from: number[], to: number[], unit: number): number {
  const [start, end] = [from[1] * unit, to[1] * unit];
  if (isPole(start) || isPole(end)) return EARTH_RADIUS * Math.abs(end - start);
  const shrink =
    Math.abs(end - start) < SAME_LATITUDE
      ? Math.cos(start)
      : (end - start) / (northing(end) - northing(start));
  return EARTH_RADIUS * Math.hypot(end - start, shrink * eastward(from, to, unit) * unit);
}

/** The longitude, which is not wrapped, and the latitude at a share of the length. */
export function rhumbPoint(from: number[], to: number[], unit: number, share: number): number[] {
  const latitude = from[1] + (to[1] - from[1]) * share;
  const [start, end] = [from[1] * unit, to[1] * unit];
  // Any bearing but that of a meridian would circle the pole for ever.
  if (isPole(start) || isPole(end)) return [isPole(end) ? from[0] : to[0], latitude];
  const across =
    Math.abs(end - start) < SAME_LATITUDE
      ? share
      : (northing(latitude * unit) - northing(start)) / (northing(end) - northing(start));
  return [from[0] + eastward(from, to, unit) * across, latitude];
}
