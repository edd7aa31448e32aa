import { badArgument, checkNumber } from '../../errors/checks.ts';
import { type Dataset, isNames, keyword, requireVariable, type Variable } from '../dataset.ts';
import { GlobeMetric, Metric } from './metric.ts';
import { DEGREE, EARTH_RADIUS } from '../sphere.ts';

/** Says which variables place the cells of a grid, and how to measure between them. */
export interface GridOptions {
  /** The names of the coordinate variables, in the order of a point's numbers. */
  coords: readonly string[];
  /**
   * Whether the coordinates include a longitude and a latitude. By default their `units` decide.
   * If `true` and nothing tells them apart, they are the first two.
   */
  geographic?: boolean | undefined;
  /**
   * The distance that one unit of a third coordinate counts for. The default is 1, except that on
   * a geographic grid, where distances are km, metres and feet are converted.
   */
  verticalScale?: number | undefined;
}

const RADIANS = /^rad(ians?)?$/;
const ANGLE = /^(rad(ians?)?|deg(rees?)?)$/;
const LONGITUDE = { units: /^degrees?[_ ]?e(ast)?$/, standard: 'longitude', hint: /lon/i };
const LATITUDE = { units: /^degrees?[_ ]?n(orth)?$/, standard: 'latitude', hint: /lat/i };

function kilometresIn(units: string): number {
  if (/^(g?p?m|met(er|re)s?)$/.test(units)) return 0.001;
  return /^(ft|feet|foot)$/.test(units) ? 0.0003048 : 1;
}

/** A full turn in the variable's units, if it is a longitude. */
export function longitudeTurn(variable: Variable): number | undefined {
  const units = keyword(variable, 'units');
  if (!LONGITUDE.units.test(units) && keyword(variable, 'standard_name') !== LONGITUDE.standard) {
    return undefined;
  }
  return RADIANS.test(units) ? 2 * Math.PI : 360;
}

/** The places of longitude and latitude among the coordinates, if they have both. */
function findAngles(
  coords: readonly string[],
  variables: Variable[],
  isForced: boolean,
): number[] | undefined {
  const units = variables.map((variable) => keyword(variable, 'units'));
  const standards = variables.map((variable) => keyword(variable, 'standard_name'));
  const places = [LONGITUDE, LATITUDE].map((kind) =>
    units.findIndex((unit, i) => {
      if (kind.units.test(unit) || (ANGLE.test(unit) && standards[i] === kind.standard))
        return true;
      return (isForced || RADIANS.test(unit)) && kind.hint.test(`${coords[i]} ${standards[i]}`);
    }),
  );
  if (!places.includes(-1) && places[0] !== places[1]) return places;
  return isForced || (RADIANS.test(units[0]) && RADIANS.test(units[1])) ? [0, 1] : undefined;
}

/** What a grid's coordinates mean: their order, and how to measure between positions. */
export class Space {
  /** The names of the coordinates in the order of a point's numbers. */
  readonly coords: string[];
  /** On the globe, the radians in one unit of longitude or latitude. */
  readonly unit: number | undefined;
  /** Positions no further apart than this differ only by rounding. */
  readonly tolerance: number;
  /** Turns a third coordinate into the units of the second. */
  private readonly verticalScale: number;

  constructor(name: string, dataset: Dataset, { coords, geographic, verticalScale }: GridOptions) {
    if (!isNames(coords) || coords.length === 0 || new Set(coords).size < coords.length) {
      throw badArgument(name, 'coords', 'an array of different variable names', coords);
    }
    if (geographic && coords.length < 2) {
      throw badArgument(name, 'coords', 'a longitude and a latitude', coords[0], RangeError);
    }
    if (verticalScale !== undefined) checkNumber(name, 'verticalScale', verticalScale, 0);
    const variables = coords.map((coord) => requireVariable(name, dataset, coord));
    const angles = geographic === false ? undefined : findAngles(coords, variables, !!geographic);
    const order = [...new Set([...(angles ?? []), ...coords.keys()])];
    const units = order.map((i) => keyword(variables[i], 'units'));
    this.coords = order.map((i) => coords[i]);
    this.unit = angles && (RADIANS.test(units[0]) ? 1 : DEGREE);
    this.tolerance = angles ? 1e-9 : 0;
    this.verticalScale = this.unit
      ? (verticalScale ?? kilometresIn(units.at(2) ?? '')) / (EARTH_RADIUS * this.unit)
      : (verticalScale ?? 1);
  }

  /** For the cells' coordinates, one column for each. */
  metricOver(columns: Float64Array[]): Metric {
    const scaled = columns.map((column, axis) =>
      axis === 2 ? column.map((value) => value * this.verticalScale) : column,
    );
    return this.unit ? new GlobeMetric(scaled, this.unit) : new Metric(scaled);
  }

  /** A point as the metric takes it. */
  positionOf(point: number[]): number[] {
    return point.length > 2 ? point.with(2, point[2] * this.verticalScale) : point;
  }

  /** The distance that a squared straight line between positions stands for. */
  distance(squared: number): number {
    const line = Math.sqrt(squared);
    if (!this.isSurface) return line;
    return 2 * EARTH_RADIUS * Math.asin(Math.min(1, line / (2 * EARTH_RADIUS)));
  }

  /** The largest squared straight line that is within a distance. */
  squaredReach(distance: number): number {
    if (this.isSurface && distance >= Math.PI * EARTH_RADIUS) return Infinity;
    const line = this.isSurface
      ? 2 * EARTH_RADIUS * Math.sin(distance / (2 * EARTH_RADIUS))
      : distance;
    return (line + this.tolerance) ** 2 * (1 + 4 * Number.EPSILON);
  }

  /** A position's offset from `origin`: on the globe in radians to the east and north. */
  offset(origin: number[], position: number[]): number[] {
    const { unit } = this;
    const offset = position.map((value, axis) => (value - origin[axis]) * (unit ?? 1));
    if (!unit) return offset;
    const [east, north] = offset;
    const ring = Math.cos(position[1] * unit);
    offset[0] = ring * Math.sin(east);
    offset[1] = Math.sin(north) + Math.sin(origin[1] * unit) * ring * 2 * Math.sin(east / 2) ** 2;
    return offset;
  }

  private get isSurface(): boolean {
    return this.unit !== undefined && this.coords.length === 2;
  }
}
