import { badArgument, checkChoice, checkNumber, checkOptions, describe } from '../errors/checks.ts';
import { boundsOf, type Column, nearestIndex, shareTowards } from './column.ts';
import { relink } from './coordinates-attribute.ts';
import {
  checkDataset,
  checkName,
  type Dataset,
  findVariable,
  listNames,
  omitAttributes,
  requireVariable,
  type Variable,
} from './dataset.ts';
import { axesOf, axesWithin, offsetsAlong, shapeOf, strideOf } from './layout.ts';
import { isTime, isVertical } from './roles.ts';
import { floatsFor, gather, isCategorical, isFloat32, MISSING, toNumbers } from './values.ts';

/** Options of `selectLevel`. It needs `coord`, `dim` or both. */
export interface LevelOptions {
  /**
   * The vertical coordinate, which may differ from column to column. The default is the variable
   * named like `dim`, or without one the indices 0, 1, 2 and so on.
   */
  coord?: string | undefined;
  /**
   * The vertical dimension. The default is the coordinate's only one, or the one that its name
   * (`level`, `depth`, `z`…) or its `axis` or `positive` attribute marks as vertical.
   */
  dim?: string | undefined;
  /** The nearest level (the default), or a linear blend of the two around the wanted one. */
  method?: 'nearest' | 'linear' | undefined;
}

const NAME = 'selectLevel';

function verticalDim(dataset: Dataset, { dims }: Variable): string {
  const found = dims.filter((dim) => dims.length === 1 || isVertical(dataset, dim));
  if (found.length === 1) return found[0];
  throw new TypeError(`${NAME}: pass dim to say which of ${listNames(dims)} is vertical`);
}

function findVertical(
  dataset: Dataset,
  sizes: Map<string, number>,
  { coord, dim }: LevelOptions,
): { key: string; heights: Variable; dim: string } {
  const key = coord ?? dim;
  checkName(NAME, 'coord or dim', key);
  const size = sizes.get(key);
  const heights =
    size === undefined || findVariable(dataset, key)
      ? requireVariable(NAME, dataset, key)
      : { dims: [key], shape: [size], data: new Float64Array(size).map((_, i) => i), attrs: {} };
  dim ??= verticalDim(dataset, heights);
  if (heights.dims.includes(dim)) return { key, heights, dim };
  throw badArgument(NAME, 'dim', `one of ${listNames(heights.dims)}`, dim, RangeError);
}

/** The chosen level of each column, and how far to move from it towards a neighbour. */
interface Choice extends Pick<Variable, 'dims' | 'shape'> {
  indices: Int32Array;
  shares: Float64Array;
}

function choose(
  heights: Variable,
  bounds: Variable | undefined,
  dim: string,
  level: number,
): Choice {
  const columns = shapeOf(axesOf(heights).filter((axis) => axis.dim !== dim));
  const starts = offsetsAlong(axesWithin(heights, columns));
  const [values, stride] = [toNumbers(heights.data), strideOf(heights, dim)];
  const edges = bounds && toNumbers(bounds.data);
  let start = 0;
  const column: Column = {
    size: heights.shape[heights.dims.indexOf(dim)],
    height: (index) => values[start + index * stride],
    bound: edges && ((index, side) => edges[2 * (start + index * stride) + side]),
  };
  // 0.1 must find a level that was stored as the 32-bit float nearest to 0.1.
  const wanted = isFloat32((bounds ?? heights).data) ? Math.fround(level) : level;
  const indices = new Int32Array(starts.length);
  const shares = new Float64Array(starts.length);
  for (let i = 0; i < starts.length; i++) {
    start = starts[i];
    indices[i] = nearestIndex(column, wanted);
    if (indices[i] !== MISSING) shares[i] = shareTowards(column, wanted, indices[i]);
  }
  return { ...columns, indices, shares };
}

function outOfRange(level: number, key: string, heights: Variable): RangeError {
  const values = Float64Array.from(toNumbers(heights.data)).filter(Number.isFinite).sort();
  const range =
    values.length > 0 ? `runs from ${values[0]} to ${values[values.length - 1]}` : 'has no values';
  return new RangeError(
    `${NAME}: ${level} is outside the range of the coordinate ${describe(key)}, which ${range}; to choose by index, use readNetcdf's option select: { ${heights.dims[0]}: ${level} }`,
  );
}

function atLevel(variable: Variable, dim: string, choice: Choice, blends: boolean): Variable {
  // A variable that is the same in all columns no longer is, if their levels differ.
  const gained = axesOf(choice).filter((axis) => !variable.dims.includes(axis.dim));
  const axes = axesOf(variable).flatMap((axis) =>
    axis.dim === dim ? gained.splice(0).map((other) => ({ ...other, stride: 0 })) : [axis],
  );
  const result = { ...shapeOf(axes), attrs: variable.attrs };
  const columns = offsetsAlong(axesWithin(choice, result));
  const stride = strideOf(variable, dim);
  const offsets = new Float64Array(offsetsAlong(axes)).map((start, i) => {
    const index = choice.indices[columns[i]];
    return index === MISSING ? MISSING : start + index * stride;
  });
  if (!blends) return { ...result, data: gather(variable, offsets) };
  const source = toNumbers(variable.data);
  const data = floatsFor(source, offsets.length);
  offsets.forEach((offset, i) => {
    const share = choice.shares[columns[i]];
    const here = offset === MISSING ? NaN : source[offset];
    const there = source[offset + Math.sign(share) * stride];
    data[i] = share === 0 ? here : here + Math.abs(share) * (there - here);
  });
  return { ...result, data };
}

/**
 * The dataset at one height, depth or pressure, without its vertical dimension. The coordinate may
 * be a list of levels or have a value for each cell, as on terrain-following grids. If it names
 * `bounds`, the level whose bounds hold the value is taken, else the nearest one. Outside the
 * bounds, or without any outside the column's range, the result is NaN.
 *
 * `level` is a value of the coordinate, and an index only if the dimension has no coordinate. Throws
 * a `RangeError` for a time outside its coordinate's range, for a level outside it that looks like an
 * index into `dim`, and for a coordinate or dimension that the dataset lacks.
 *
 * Memory: one level of each variable that has the vertical dimension. The others share their data
 * with the input.
 *
 * @example
 * ```ts
 * import { selectLevel } from 'iterloom/transect';
 *
 * const field = (...values: number[]) => ({
 *   dims: ['level', 'x'], shape: [2, 2], data: Float64Array.from(values), attrs: {},
 * });
 * const data = { variables: { z: field(0, 500, 1000, 1500), T: field(20, 17, 12, 9) }, attrs: {} };
 *
 * [...selectLevel(data, 250, { coord: 'z' }).variables.T.data]; // => [20, NaN]
 * [...selectLevel(data, 750, { coord: 'z', method: 'linear' }).variables.T.data]; // => [14, 15]
 * [...selectLevel(data, 1, { dim: 'level' }).variables.T.data]; // => [12, 9]
 * ```
 */
export function selectLevel(dataset: Dataset, level: number, options: LevelOptions): Dataset {
  checkNumber(NAME, 'level', level);
  checkOptions(NAME, options);
  const { method = 'nearest' } = options;
  checkChoice(NAME, 'method', method, ['nearest', 'linear']);
  const { key, heights, dim } = findVertical(dataset, checkDataset(NAME, dataset), options);
  const bounds = boundsOf(dataset, heights);
  if (!bounds && findVariable(dataset, heights.attrs.bounds)) {
    throw new RangeError(
      `${NAME}: the bounds of ${describe(key)} must have its dimensions and a last one of size 2`,
    );
  }
  const choice = choose(heights, bounds, dim, level);
  if (choice.indices.length === 1 && choice.indices[0] === MISSING && heights.dims.length === 1) {
    // Beyond a vertical coordinate NaN is the answer, unless the level looks like an index.
    const isIndex = Number.isInteger(level) && level >= 0 && level < heights.data.length;
    const isMistake = isTime(dataset, key) || (options.coord === undefined && isIndex);
    if (isMistake) throw outOfRange(level, key, heights);
  }
  const isLinear = method === 'linear';
  const entries = Object.entries(dataset.variables)
    // A blend of two levels has no bounds.
    .filter(([, variable]) => !(isLinear && variable === bounds))
    .map(([name, variable]): [string, Variable] => {
      if (!variable.dims.includes(dim)) return [name, variable];
      const result = atLevel(variable, dim, choice, isLinear && !isCategorical(variable));
      if (isLinear && name === key) result.attrs = omitAttributes(result.attrs, ['bounds']);
      return [name, result];
    });
  return relink(entries, dataset.attrs, [key], (name) =>
    findVariable(dataset, name)?.dims.includes(dim),
  );
}
