// Regional models turn the globe so that their area lies on the equator, where cells are square.
import { type Dataset, findVariable, keyword, type Variable } from '../dataset.ts';
import { DEGREE } from '../sphere.ts';

/** All in radians. */
export interface Pole {
  /** Where the grid's north pole truly is. */
  longitude: number;
  latitude: number;
  /** The grid's longitude of the true north pole. */
  twist: number;
}

/** The grid mapping of the variables on these dimensions, or else the dataset's only one. */
export function findPole(dataset: Dataset, dims: string[]): Pole | undefined {
  const all = Object.values(dataset.variables);
  const isPole = (variable: Variable | undefined): variable is Variable =>
    variable !== undefined &&
    keyword(variable, 'grid_mapping_name') === 'rotated_latitude_longitude';
  const named = all
    .filter((variable) => dims.every((dim) => variable.dims.includes(dim)))
    .map(({ attrs }) => findVariable(dataset, String(attrs.grid_mapping).split(':')[0].trim()));
  const poles = all.filter(isPole);
  const attrs = (named.find(isPole) ?? (poles.length === 1 ? poles[0] : undefined))?.attrs;
  const [longitude, latitude, twist] = [
    attrs?.grid_north_pole_longitude,
    attrs?.grid_north_pole_latitude,
    attrs?.north_pole_grid_longitude ?? 0,
  ].map((degrees) => Number(degrees) * DEGREE);
  return Number.isFinite(longitude + latitude + twist) ? { longitude, latitude, twist } : undefined;
}

/** From a true longitude and latitude to the grid's, in radians. */
export function rotate(pole: Pole, longitude: number, latitude: number): [number, number] {
  const towardsPole = Math.cos(latitude) * Math.cos(longitude - pole.longitude);
  const x = Math.cos(pole.latitude) * Math.sin(latitude) - Math.sin(pole.latitude) * towardsPole;
  const y = -Math.cos(latitude) * Math.sin(longitude - pole.longitude);
  const z = Math.sin(pole.latitude) * Math.sin(latitude) + Math.cos(pole.latitude) * towardsPole;
  return [Math.atan2(y, x) + pole.twist, Math.atan2(z, Math.hypot(x, y))];
}
