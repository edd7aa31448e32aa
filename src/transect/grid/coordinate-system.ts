import { badArgument, checkChoice, checkNumber } from '../../errors/checks.ts';
import { type Dataset, isNames, keyword, listNames, requireVariable } from '../dataset.ts';
import type { PointRules } from '../path.ts';
import { type AngleUnits, angleUnitsOf, hasNoUnits, isRotated } from '../roles.ts';
import { DEGREE } from '../sphere.ts';
import {
  type Coordinate,
  isGeographic,
  likelyPlaces,
  placesOfAngles,
  refuseUnstatedRadians,
} from './find-angles.ts';
import { findLonLat, findVerticalCoordinate } from './find-coordinates.ts';
import type { AutoGridOptions } from './grid-options.ts';
import { findPole, type Pole, rotate } from './rotated-pole.ts';

const UNITS = ['degrees', 'radians'];

const radiansIn = (units: AngleUnits | undefined): number => (units === 'radians' ? 1 : DEGREE);

function kilometresIn(units: string): number {
  if (/^(g?p?m|met(er|re)s?)$/.test(units)) return 0.001;
  return /^(ft|feet|foot)$/.test(units) ? 0.0003048 : 1;
}

const dimsOf = (coordinates: Coordinate[]): string[] => coordinates.flatMap(([, { dims }]) => dims);

function checkGridOptions(name: string, options: AutoGridOptions): void {
  const { coords, geographic, gridUnits, pointUnits, verticalScale } = options;
  if (verticalScale !== undefined) checkNumber(name, 'verticalScale', verticalScale, 0);
  if (gridUnits !== undefined) checkChoice(name, 'gridUnits', gridUnits, UNITS);
  if (pointUnits !== undefined) checkChoice(name, 'pointUnits', pointUnits, UNITS);
  if (geographic === false && (gridUnits ?? pointUnits)) {
    throw new RangeError(`${name}: gridUnits and pointUnits do not go with geographic: false`);
  }
  if (coords === undefined) return;
  if (!isNames(coords) || coords.length === 0 || new Set(coords).size < coords.length) {
    throw badArgument(name, 'coords', 'an array of different variable names', coords);
  }
  if ((geographic ?? gridUnits ?? pointUnits) && coords.length < 2) {
    throw badArgument(name, 'coords', 'a longitude and a latitude', coords[0], RangeError);
  }
}

function findCoords(name: string, dataset: Dataset, width: number | undefined): string[] {
  const pair = findLonLat(name, dataset);
  if (pair) return width === 3 ? [...pair, findVerticalCoordinate(name, dataset)] : pair;
  throw new TypeError(
    `${name}: coords must be given, since no longitude and latitude were found among ${listNames(Object.keys(dataset.variables))}`,
  );
}

/** Longitude and latitude first, or what may turn out to be those. */
function inOrder(coordinates: Coordinate[]): Coordinate[] {
  const places = placesOfAngles(coordinates) ?? likelyPlaces(coordinates);
  return [...new Set([...places, ...coordinates.keys()])].map((i) => coordinates[i]);
}

/** Coordinates on the same grid that a true longitude and latitude can be turned into. */
function reachable(
  name: string,
  dataset: Dataset,
  given: Coordinate[],
  areAngles: boolean,
): Coordinate[] {
  const [pair, rest] = [given.slice(0, 2), given.slice(2)];
  if (isRotated(...pair[0]) ? findPole(dataset, dimsOf(pair)) : areAngles) return given;
  const found = findLonLat(name, dataset, dimsOf(pair))?.map((key): Coordinate => [
    key,
    dataset.variables[key],
  ]);
  if (found && !isRotated(...found[0])) return [...found, ...rest];
  throw new RangeError(
    `${name}: cannot place true longitudes and latitudes on ${listNames(pair.map(([key]) => key))}: the dataset has neither such coordinates for this grid nor the grid mapping of a rotated pole`,
  );
}

export interface PointReader {
  rules: PointRules;
  /** From a checked point to the grid's own coordinates. */
  toGrid: (point: number[]) => number[];
}

/** What a grid's coordinates mean: their order, and whether and how they lie on the globe. */
export class CoordinateSystem {
  /** The names of the coordinates in the order of a point's numbers. */
  readonly coords: string[];
  /** On the globe, the radians in one unit of longitude or latitude. */
  readonly unit: number | undefined;
  /** The distance that one unit of a third coordinate counts for. */
  readonly verticalScale: number;
  private readonly pointUnits: AngleUnits | undefined;
  private readonly isRotated: boolean;
  private readonly pole: Pole | undefined;

  /** `width` is how many numbers the points have, if that is known. */
  constructor(name: string, dataset: Dataset, options: AutoGridOptions, width?: number) {
    checkGridOptions(name, options);
    const { coords, geographic, gridUnits } = options;
    const given = (coords ?? findCoords(name, dataset, width)).map((key): Coordinate => [
      key,
      requireVariable(name, dataset, key),
    ]);
    let ordered = given.length > 1 && geographic !== false ? inOrder(given) : undefined;
    // Points for coordinates that the caller has not seen can only be true ones.
    const isUnseen = !coords && ordered && isRotated(...ordered[0]);
    this.pointUnits = options.pointUnits ?? (isUnseen ? 'degrees' : undefined);
    if (ordered) {
      const isForced = geographic === true || gridUnits !== undefined || !coords;
      const isNamed = placesOfAngles(given) !== undefined;
      const isDeclared = isGeographic(ordered.slice(0, 2));
      if (this.pointUnits)
        ordered = reachable(name, dataset, ordered, isForced || isNamed || isDeclared);
      const isOnGlobe = isForced || isDeclared || this.pointUnits !== undefined;
      if (!gridUnits && (isOnGlobe || isNamed)) refuseUnstatedRadians(name, ordered.slice(0, 2));
      if (!isOnGlobe) ordered = undefined;
    }
    const stated = ordered?.slice(0, 2).find(([, variable]) => !hasNoUnits(variable))?.[1];
    const third = ordered?.at(2)?.[1];
    this.coords = (ordered ?? given).map(([key]) => key);
    this.unit = ordered && radiansIn(gridUnits ?? (stated && angleUnitsOf(stated)));
    this.verticalScale =
      options.verticalScale ?? kilometresIn(third ? keyword(third, 'units') : '');
    this.isRotated = ordered !== undefined && isRotated(...ordered[0]);
    this.pole =
      ordered && this.isRotated ? findPole(dataset, dimsOf(ordered.slice(0, 2))) : undefined;
  }

  pointReader(name: string, pointUnits = this.pointUnits): PointReader {
    const { unit, pole } = this;
    const width = this.coords.length;
    if (pointUnits === undefined) {
      return { rules: { width, unit, takesUnits: true }, toGrid: (point) => point };
    }
    checkChoice(name, 'pointUnits', pointUnits, UNITS);
    if (!unit || (this.isRotated && !pole)) {
      throw new RangeError(
        `${name}: the index has no true longitudes and latitudes; build it with pointUnits`,
      );
    }
    const given = radiansIn(pointUnits);
    const toGrid = ([lon, lat, ...rest]: number[]): number[] =>
      pole
        ? [...rotate(pole, lon * given, lat * given).map((angle) => angle / unit), ...rest]
        : [lon * (given / unit), lat * (given / unit), ...rest];
    return { rules: { width, unit: given }, toGrid };
  }
}
