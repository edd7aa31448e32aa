// The numbers behind a picture: where each column and each level is, and its values.
import { describe } from '../../errors/checks.ts';
import { boundsOf } from '../column.ts';
import { listedCoordinates } from '../coordinates-attribute.ts';
import {
  type Dataset,
  findVariable,
  keyword,
  listNames,
  requireVariable,
  type Variable,
} from '../dataset.ts';
import { axesOf, strideOf } from '../layout.ts';
import { hasTimeUnits, timeTexts } from '../times/time-texts.ts';
import { pascalsIn } from '../units.ts';
import { isText, toNumbers } from '../values.ts';
import { formatTime, type Label, labelOf } from './labels.ts';
import type { Plane } from './plane.ts';
import { NAME } from './section-options.ts';
import { findVertical, fitsLevels, growsDownwards, type Named } from './vertical-coordinate.ts';

/** Gives the number at a column and a level. */
export type Table = (column: number, level: number) => number;

export interface Columns {
  /** They only rise, or only fall. */
  positions: number[];
  label: Label;
  /** Writes a position as a date, if it is one. */
  format?: (position: number) => string;
}

export interface Levels {
  count: number;
  centre: Table;
  /** The two edges of each level. */
  edges: [Table, Table];
  label: Label;
  isDownwards: boolean;
  isLogarithmic: boolean;
  followsTerrain: boolean;
  areIndices: boolean;
  /** Whether a parametric coordinate is drawn as it is. */
  areNominal: boolean;
}

function indices({ dims, shape }: Variable, dim: string): Variable {
  const size = shape[dims.indexOf(dim)];
  const data = Float64Array.from({ length: size }, (_, i) => i);
  return { dims: [dim], shape: [size], data, attrs: { long_name: dim, units: 'index' } };
}

function tableOf(variable: Variable, along: string, level = '', start = 0): Table {
  const values = toNumbers(variable.data);
  const [across, up] = [strideOf(variable, along), strideOf(variable, level)];
  return (column, index) => values[start + column * across + index * up];
}

/** What is not finite is NaN. */
export function readValues({ dataset, along, level }: Plane, name: string): Table {
  const variable = requireVariable(NAME, dataset, name);
  if (isText(variable)) throw new TypeError(`${NAME}: ${describe(name)} is text`);
  const wanted = level === undefined ? [along] : [level, along];
  if (String(variable.dims.toSorted()) !== String(wanted.toSorted())) {
    throw new RangeError(
      `${NAME}: ${describe(name)} must have the dimensions ${listNames(wanted)}, but has ${listNames(variable.dims)}`,
    );
  }
  const table = tableOf(variable, along, level);
  return (column, index) => (Number.isFinite(table(column, index)) ? table(column, index) : NaN);
}

function isOrdered({ data }: Variable): boolean {
  const values = [...toNumbers(data)];
  const sign = Math.sign(values[values.length - 1] - values[0]);
  const follows = (value: number, i: number): boolean =>
    Number.isFinite(value) && (i === 0 || sign * (value - values[i - 1]) >= 0);
  return (sign !== 0 || values.length === 1) && values.every(follows);
}

export function readColumns({ dataset, along }: Plane, name: string): Columns {
  const field = dataset.variables[name];
  const distances = [`${along}_haversine`, `${along}_distance`];
  const key = [...distances, along, ...listedCoordinates(field)].find((other) => {
    const variable = findVariable(dataset, other);
    return other !== name && variable && String(variable.dims) === along && isOrdered(variable);
  });
  const axis = key === undefined ? indices(field, along) : dataset.variables[key];
  const label = labelOf(key ?? along, axis);
  const positions = [...toNumbers(axis.data)];
  if (distances.includes(key ?? '')) label.name = 'distance along the path';
  if (!hasTimeUnits(axis) || !keyword(axis, 'units').includes(' since ') || !timeTexts(axis))
    return { positions, label };
  const format = (position: number): string =>
    formatTime(
      timeTexts({ ...axis, dims: [], shape: [], data: Float64Array.of(position) })?.[0] ?? '',
    );
  return { positions, label: { ...label, units: '' }, format };
}

/** Halfway to the neighbour on one side, or at the end of a column as far as on the other. */
function halfway(centre: Table, count: number, side: number, isLogarithmic: boolean): Table {
  const at: Table = (column, level) => (level >= 0 && level < count ? centre(column, level) : NaN);
  return (column, level) => {
    const [here, next, other] = [0, side, -side].map((step) => at(column, level + step));
    if (!Number.isNaN(next)) return isLogarithmic ? Math.sqrt(here * next) : (here + next) / 2;
    const edge = isLogarithmic ? here * Math.sqrt(here / other) : here + (here - other) / 2;
    // Zero is the surface, which the outermost level does not cross.
    return edge * other < 0 && here * other >= 0 ? 0 : edge;
  };
}

function chooseVertical(
  dataset: Dataset,
  name: string,
  along: string,
  level: string,
  key: string | undefined,
): Named | undefined {
  if (key === undefined) return findVertical(dataset, name, along, level);
  if (key === level && !findVariable(dataset, key)) return undefined;
  const variable = requireVariable(NAME, dataset, key);
  if (fitsLevels(variable, dataset.variables[name], along, level)) return [key, variable];
  const sizes = axesOf(variable).map(({ dim, size }) => `${size} along ${describe(dim)}`);
  throw new RangeError(
    `${NAME}: the vertical coordinate ${describe(key)} must have a value for each step of ${describe(level)}, or one more, but has ${sizes.join(' and ') || 'no dimensions'}`,
  );
}

export function readLevels(
  { dataset, along }: Plane,
  name: string,
  level: string,
  vertical: string | undefined,
): Levels {
  const field = dataset.variables[name];
  const count = field.shape[field.dims.indexOf(level)];
  const found = chooseVertical(dataset, name, along, level, vertical);
  const [key, heights] = found ?? [level, indices(field, level)];
  const dim = heights.dims.find((other) => other !== along);
  const given = tableOf(heights, along, dim);
  const centre: Table =
    dim === level ? given : (column, i) => (given(column, i) + given(column, i + 1)) / 2;
  // Pressure in the sea, in decibars, grows evenly with depth.
  const isAir =
    (pascalsIn(heights) ?? Infinity) <= 1000 &&
    !keyword(heights, 'standard_name').startsWith('sea_');
  const isLogarithmic =
    isAir && !toNumbers(heights.data).some((value) => (dim === level ? value <= 0 : value < 0));
  const bounds = boundsOf(dataset, heights);
  const edge = (side: number): Table => {
    if (dim !== level) return (column, i) => given(column, i + side);
    return bounds
      ? tableOf(bounds, along, dim, side)
      : halfway(centre, count, 2 * side - 1, isLogarithmic);
  };
  // A model's top is often at no pressure at all, which a logarithm cannot show.
  const positive =
    (table: Table): Table =>
    (column, i) =>
      table(column, i) <= 0 ? centre(column, i) / 2 : table(column, i);
  const [first, second] = [0, 1].map((side) => (isLogarithmic ? positive(edge(side)) : edge(side)));
  return {
    count,
    centre,
    edges: [first, second],
    label: labelOf(key, heights),
    isDownwards: growsDownwards([key, heights]),
    isLogarithmic,
    followsTerrain: heights.dims.includes(along),
    areIndices: !found,
    areNominal: 'formula_terms' in heights.attrs,
  };
}
