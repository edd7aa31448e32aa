// Which dimensions of a grid's coordinates are horizontal, which vertical, and which only repeat.
import type { Dataset, Variable } from '../dataset.ts';
import { strideOf } from '../layout.ts';
import { isTime, isVertical } from '../roles.ts';
import { CoordinateSystem } from './coordinate-system.ts';
import type { AutoGridOptions } from './grid-options.ts';

export interface GridPlan {
  system: CoordinateSystem;
  sizes: Map<string, number>;
  /** The coordinates in which neighbours are searched for, and the dimensions that they span. */
  coords: string[];
  dims: string[];
  /** The other coordinates, each of which is then followed along a dimension of its own. */
  verticals: { coord: string; dim: string }[];
  /** A dimension, such as time, along which the grid moves. */
  stepDim?: string;
}

type Axes = Omit<GridPlan, 'system' | 'sizes'>;

function isConstantAlong(variable: Variable, dim: string): boolean {
  const { data, dims, shape } = variable;
  const stride = strideOf(variable, dim);
  const block = stride * shape[dims.indexOf(dim)];
  for (let start = 0; stride > 0 && start < data.length; start += block) {
    for (let i = start + stride; i < start + block; i++) {
      if (!Object.is(data[i], data[i - stride])) return false;
    }
  }
  return true;
}

/** All coordinates as the directions of one space. */
function together(dataset: Dataset, sizes: Map<string, number>, coords: string[]): Axes {
  const variables = coords.map((coord) => dataset.variables[coord]);
  const dims = new Set(variables.flatMap((variable) => variable.dims));
  let stepDim: string | undefined;
  for (const dim of dims) {
    const isAxis = variables.some((variable) => String(variable.dims) === dim);
    if (isAxis || dims.size === 1) continue;
    const isStep = isTime(dataset, dim);
    const repeats = (sizes.get(dim) as number) > (isStep ? 0 : 1);
    if (repeats && variables.every((variable) => isConstantAlong(variable, dim))) dims.delete(dim);
    // With only one other dimension, the cells are a satellite's swath or the tracks of drifters.
    else if (repeats && isStep && dims.size > 2) stepDim ??= dim;
  }
  return { coords, dims: [...dims], verticals: [], stepDim };
}

/** `undefined` unless each coordinate after the second adds one dimension. */
function apart(dataset: Dataset, sizes: Map<string, number>, coords: string[]): Axes | undefined {
  const axes = together(dataset, sizes, coords.slice(0, 2));
  const taken = new Set(axes.dims);
  // A height that depends on the time comes after the time.
  const rank = (coord: string): number => dataset.variables[coord].dims.length;
  for (const coord of coords.slice(2).sort((a, b) => rank(a) - rank(b))) {
    const variable = dataset.variables[coord];
    const own = variable.dims.filter((dim) => !taken.has(dim));
    const levels = own.filter((dim) => variable.dims.length === 1 || !isTime(dataset, dim));
    const dim = levels.find((other) => isVertical(dataset, other)) ?? levels.at(-1);
    if (dim === undefined) return undefined;
    axes.stepDim ??= own.find((other) => other !== dim && !isConstantAlong(variable, other));
    axes.verticals.push({ coord, dim });
    taken.add(dim);
  }
  return axes;
}

/** `sizes` is the result of checking the dataset, and `width` the length of the points. */
export function planGrid(
  name: string,
  dataset: Dataset,
  sizes: Map<string, number>,
  options: AutoGridOptions,
  { width, joins = options.verticalScale !== undefined }: { width?: number; joins?: boolean } = {},
): GridPlan {
  const system = new CoordinateSystem(name, dataset, options, width);
  return planAxes(dataset, sizes, system, joins);
}

export function planAxes(
  dataset: Dataset,
  sizes: Map<string, number>,
  system: CoordinateSystem,
  joins: boolean,
): GridPlan {
  const { coords } = system;
  const axes =
    (joins ? undefined : apart(dataset, sizes, coords)) ?? together(dataset, sizes, coords);
  return { ...axes, dims: inDataOrder(dataset, axes.dims), system, sizes };
}

/** In the order of a variable that has them all, a cell's number is an index into its data. */
export function inDataOrder({ variables }: Dataset, dims: string[]): string[] {
  const model = Object.values(variables).find((variable) =>
    dims.every((dim) => variable.dims.includes(dim)),
  );
  return [...new Set(model?.dims ?? dims)].filter((dim) => dims.includes(dim));
}
