// Whether some coordinates are a longitude and a latitude, and in which units.
import { describe } from '../../errors/checks.ts';
import { keyword, type Variable } from '../dataset.ts';
import { angleOf, ANGLES, angleUnitsOf, declaredAngle, hasNoUnits, isRotated } from '../roles.ts';
import { isLatitude } from '../sphere.ts';
import { toNumbers } from '../values.ts';

export type Coordinate = [name: string, variable: Variable];

/** The places of longitude and latitude among the coordinates, if their names or units tell. */
export function placesOfAngles(coordinates: Coordinate[]): number[] | undefined {
  const places = ANGLES.map((angle) => {
    const declared = coordinates.findIndex(([, variable]) => declaredAngle(variable) === angle);
    return declared >= 0 ? declared : coordinates.findIndex((entry) => angleOf(...entry) === angle);
  });
  return places.includes(-1) ? undefined : places;
}

/** For coordinates that are known to be angles, but that nothing declares or plainly names. */
export function likelyPlaces(coordinates: Coordinate[]): number[] {
  const places = [/lon|^x$| x$/i, /lat|^y$| y$/i].map((hint) =>
    coordinates.findIndex(
      ([name, variable]) => hint.test(name) || hint.test(` ${keyword(variable, 'axis')}`),
    ),
  );
  return places.includes(-1) || places[0] === places[1] ? [0, 1] : places;
}

/** Whether the attributes put a pair on the globe. A name alone does not, nor a rotated pole's degrees. */
export function isGeographic(pair: Coordinate[]): boolean {
  const units = pair.map(([, variable]) => angleUnitsOf(variable));
  if (pair.every(([, variable], i) => declaredAngle(variable) === ANGLES[i])) return true;
  if (units.every((unit) => unit === 'radians')) return true;
  return units.every((unit) => unit === 'degrees') && !pair.some((entry) => isRotated(...entry));
}

/** Degrees that stay this close to 0°, 0° are rare, and those that do are round numbers. */
function looksLikeRadians([lon, lat]: Variable[]): boolean {
  const [lons, lats] = [lon, lat].map(({ data }) => toNumbers(data));
  const isOdd = (value: number): boolean => Math.abs(value * 1e4 - Math.round(value * 1e4)) > 0.01;
  return (
    !lats.some((value) => Math.abs(value) <= 90 && !isLatitude(value, 1)) &&
    !lons.some((value) => Math.abs(value) <= 720 && Math.abs(value) > 2 * Math.PI + 1e-3) &&
    (lons.some(isOdd) || lats.some(isOdd))
  );
}

export function refuseUnstatedRadians(name: string, pair: Coordinate[]): void {
  const variables = pair.map(([, variable]) => variable);
  if (!variables.every(hasNoUnits) || !looksLikeRadians(variables)) return;
  throw new RangeError(
    `${name}: ${pair.map(([key]) => describe(key)).join(' and ')} have no units, and their values look like radians; pass gridUnits: 'radians' or 'degrees', or geographic: false for a flat grid`,
  );
}
