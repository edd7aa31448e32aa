import { badArgument, checkNumber } from '../../errors/checks.ts';
import { type Dataset, listNames, product, type Variable } from '../dataset.ts';
import { axesWithin, offsetsAlong } from '../layout.ts';
import type { PointRules } from '../path.ts';
import { PointTree } from './point-tree.ts';
import { type GridOptions, Space } from './space.ts';
import { toNumbers } from '../values.ts';

/** A few short coordinates can span more cells than would fit into memory. */
const MAX_CELLS = 2 ** 27;

/** The cells that some coordinates span, in a tree. */
export class Grid {
  readonly space: Space;
  readonly dims: string[];
  readonly shape: number[];
  readonly tree: PointTree;

  /** `sizes` is the result of checking the dataset. A grid that `lasts` shares no memory with it. */
  constructor(
    name: string,
    dataset: Dataset,
    sizes: Map<string, number>,
    options: GridOptions,
    lasts = false,
  ) {
    this.space = new Space(name, dataset, options);
    const variables = this.space.coords.map((coord) => dataset.variables[coord]);
    const spanned = new Set(variables.flatMap(({ dims }) => dims));
    // In the order of a variable that has them all, a cell's number is an index into its data.
    const model = Object.values(dataset.variables).find(
      ({ dims }) => new Set(dims.filter((dim) => spanned.has(dim))).size === spanned.size,
    );
    this.dims = [...new Set(model?.dims ?? spanned)].filter((dim) => spanned.has(dim));
    this.shape = this.dims.map((dim) => sizes.get(dim) as number);
    const cells = product(this.shape);
    const label = `the coordinates ${listNames(options.coords)}`;
    if (cells > MAX_CELLS) {
      throw new RangeError(`${name}: ${label} span ${cells} cells; the limit is ${MAX_CELLS}`);
    }
    this.tree = new PointTree(
      this.space.metricOver(variables.map((variable) => this.spread(variable, lasts))),
    );
    if (this.tree.ids.length === 0)
      throw new RangeError(`${name}: ${label} hold no valid position`);
  }

  get pointRules(): PointRules {
    return { width: this.space.coords.length, unit: this.space.unit };
  }

  /** Checks the `maxDistance` option, and returns it as the tree's searches take it. */
  ceiling(name: string, maxDistance = Infinity): number {
    if (maxDistance !== Infinity) checkNumber(name, 'maxDistance', maxDistance, 0);
    return this.space.squaredReach(maxDistance);
  }

  /** Requires that a dataset, given by its sizes, lies on this grid. */
  checkFit(name: string, sizes: Map<string, number>): void {
    this.dims.forEach((dim, axis) => {
      if (sizes.get(dim) === this.shape[axis]) return;
      const expected = `of size ${this.shape[axis]}, as in the index`;
      throw badArgument(name, `dimension "${dim}"`, expected, sizes.get(dim), RangeError);
    });
  }

  /** A coordinate's value at every cell. */
  private spread(variable: Variable, copies: boolean): Float64Array {
    const data = toNumbers(variable.data);
    const { dims } = variable;
    if (dims.length === this.dims.length && dims.every((dim, i) => dim === this.dims[i])) {
      return data instanceof Float64Array && !copies ? data : new Float64Array(data);
    }
    const offsets = offsetsAlong(axesWithin(variable, this));
    const column = new Float64Array(offsets.length);
    for (let cell = 0; cell < column.length; cell++) column[cell] = data[offsets[cell]];
    return column;
  }
}
