import { describe } from '../../errors/checks.ts';
import { type Dataset, listNames, product, type Variable } from '../dataset.ts';
import { axesWithin, offsetsAlong, strideOf } from '../layout.ts';
import { isFloat32, toFloat64, toNumbers } from '../values.ts';
import type { GridPlan } from './grid-plan.ts';
import { type LatticeAxis, LatticeTree } from './lattice-tree.ts';
import { type NeighborSearch, PointTree } from './point-tree.ts';
import { Space } from './space.ts';

/** A few short coordinates can span more cells than would fit into memory. */
const MAX_CELLS = 2 ** 27;

/** The cells among which neighbours are searched for: on a grid with levels, one for each column. */
export class Surface {
  readonly space: Space;
  readonly dims: string[];
  readonly shape: number[];
  readonly tree: NeighborSearch;
  /** On a rectilinear grid, the axis of each coordinate. */
  readonly axes: LatticeAxis[] | undefined;
  /** How far a coordinate may be from the number that was meant, as a share of it. */
  readonly rounding: number;
  private readonly variables: Variable[];

  /** A surface that `lasts` shares no memory with the dataset. */
  constructor(name: string, dataset: Dataset, plan: GridPlan, lasts: boolean) {
    const { coords, dims, sizes, system, stepDim } = plan;
    const label = `the coordinates ${listNames(system.coords)}`;
    if (stepDim !== undefined) {
      throw new RangeError(
        `${name}: ${label} change along ${describe(stepDim)}; read one step, with readNetcdf's option select: { ${stepDim}: 0 }`,
      );
    }
    const variables = coords.map((coord) => dataset.variables[coord]);
    this.variables = lasts ? [] : variables;
    this.space = new Space(coords.length, system.unit, system.verticalScale);
    this.dims = dims;
    this.shape = dims.map((dim) => sizes.get(dim) as number);
    this.rounding = variables.some(({ data }) => isFloat32(data)) ? 2 ** -24 : 2 ** -50;
    const cells = product(this.shape);
    if (cells > MAX_CELLS) {
      throw new RangeError(`${name}: ${label} span ${cells} cells; the limit is ${MAX_CELLS}`);
    }
    if (
      dims.length === coords.length &&
      variables.every((variable) => variable.dims.length === 1)
    ) {
      const columns = this.space.scale(variables.map(({ data }) => toFloat64(data, true)));
      this.axes = columns.map((values, i) => ({
        values,
        stride: strideOf(this, variables[i].dims[0]),
      }));
    }
    const lattice =
      this.axes && dims.length > 1 ? new LatticeTree(this.space, this.axes) : undefined;
    const tree = lattice ?? this.treeOver(variables, lasts);
    if (tree instanceof PointTree ? tree.ids.length === 0 : tree.isEmpty) {
      throw new RangeError(`${name}: ${label} hold no valid position`);
    }
    this.tree = tree;
  }

  /** A tree that lists its cells, for a surface that does not last. */
  pointTree(): PointTree {
    return this.tree instanceof PointTree ? this.tree : this.treeOver(this.variables, false);
  }

  private treeOver(variables: Variable[], copies: boolean): PointTree {
    const columns = this.space.scale(variables.map((variable) => this.spread(variable, copies)));
    return new PointTree(this.space.metricOver(columns));
  }

  /** A coordinate's value at every cell. */
  private spread(variable: Variable, copies: boolean): Float64Array {
    const { dims } = variable;
    if (dims.length === this.dims.length && dims.every((dim, i) => dim === this.dims[i])) {
      return toFloat64(variable.data, copies);
    }
    const data = toNumbers(variable.data);
    const offsets = offsetsAlong(axesWithin(variable, this));
    const column = new Float64Array(offsets.length);
    for (let cell = 0; cell < column.length; cell++) column[cell] = data[offsets[cell]];
    return column;
  }
}
