// Finding a dataset's coordinates without being told their names.
import { listedCoordinates } from '../coordinates-attribute.ts';
import { type Dataset, keyword, listNames, type Variable } from '../dataset.ts';
import {
  type Angle,
  angleOf,
  declaredAngle,
  isMarkedVertical,
  isRotated,
  isTime,
  isVertical,
} from '../roles.ts';

type Entry = [name: string, variable: Variable];

const VERTICAL_NAMES = /^(depth|height|altitude|air_pressure|sea_water_pressure)$/;

/** The variables that could be coordinates: neither scalars nor the bounds of another. */
function candidates({ variables }: Dataset): Entry[] {
  const bounds = new Set(Object.values(variables).map(({ attrs }) => attrs.bounds));
  return Object.entries(variables).filter(
    ([name, { dims }]) => dims.length > 0 && !bounds.has(name) && !/_b(ou)?nds$/.test(name),
  );
}

/** The items whose scores are highest, compared one score after another. */
function best<T>(items: T[], scores: ((item: T) => number)[]): T[] {
  return scores.reduce((left, score) => {
    const values = left.map(score);
    const highest = values.reduce((a, b) => Math.max(a, b), -Infinity);
    return left.filter((_, i) => values[i] === highest);
  }, items);
}

const spannedBy = (pair: Entry[]): string[] => [...new Set(pair.flatMap(([, { dims }]) => dims))];

/** Either they have the same dimensions, or each is the axis of its own. */
const belongTogether = ([[, lon], [, lat]]: Entry[]): boolean =>
  String(lon.dims.toSorted()) === String(lat.dims.toSorted()) ||
  (lon.dims.length === 1 && lat.dims.length === 1);

/**
 * The longitude and latitude that place most variables, of those that span the dimensions `over` if
 * they are given. Rotated ones are the last resort.
 */
export function findLonLat(name: string, dataset: Dataset, over?: string[]): string[] | undefined {
  const all = candidates(dataset);
  const angles = new Map(all.map(([key, variable]) => [key, angleOf(key, variable)]));
  const named = (angle: Angle): Entry[] => all.filter(([key]) => angles.get(key) === angle);
  const fields = all.filter(([key]) => !angles.get(key)).map(([, variable]) => variable);
  const listed = fields.map(listedCoordinates);
  const latitudes = named('latitude');
  const pairs = named('longitude')
    .flatMap((lon) => latitudes.map((lat) => [lon, lat]))
    .filter((pair) => belongTogether(pair) && isRotated(...pair[0]) === isRotated(...pair[1]))
    .filter((pair) => over?.every((dim) => spannedBy(pair).includes(dim)) ?? true);
  const placed = (pair: Entry[]): number =>
    fields.filter(({ dims }) => spannedBy(pair).every((dim) => dims.includes(dim))).length;
  const found = best(pairs, [
    (pair) => Number(placed(pair) > 0),
    ([lon]) => Number(!isRotated(...lon)),
    // WRF and ROMS name the points of a staggered grid after the wind or current that is there.
    (pair) => Number(!pair.some(([key]) => /_(u|v|psi)$/i.test(key))),
    (pair) => listed.filter((names) => pair.every(([key]) => names.includes(key))).length,
    (pair) => pair.filter(([, variable]) => declaredAngle(variable)).length,
    // A cubed sphere has true coordinates with more dimensions than the axes that stand in for them.
    (pair) => (placed(pair) > 0 ? spannedBy(pair).length : 0),
    placed,
  ]);
  const names = found.map((pair) => pair.map(([key]) => key));
  if (new Set(found.map((pair) => String(spannedBy(pair).sort()))).size <= 1) return names.at(0);
  throw new TypeError(
    `${name}: coords must be given, since the dataset has several grids: ${listNames(names.map((pair) => pair.join(' ')))}`,
  );
}

/** The one height, depth or pressure that the dataset has as a coordinate. */
export function findVerticalCoordinate(name: string, dataset: Dataset): string {
  const all = candidates(dataset);
  const listed = new Set(all.flatMap(([, variable]) => listedCoordinates(variable)));
  const found = all
    .filter(([key, variable]) => {
      const isAxis = variable.dims[0] === key;
      if (isTime(dataset, key) || !(isAxis || listed.has(key))) return false;
      const isNamed = VERTICAL_NAMES.test(keyword(variable, 'standard_name'));
      return isNamed || (isAxis ? isVertical(dataset, key) : isMarkedVertical(variable));
    })
    .map(([key]) => key);
  if (found.length === 1) return found[0];
  throw new TypeError(
    `${name}: coords must be given, to say what the third number of a point is; as vertical coordinates the dataset has ${listNames(found)}`,
  );
}
