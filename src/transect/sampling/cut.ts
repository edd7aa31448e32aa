// What every way of sampling a path shares: the arguments, and the form of the result.
import { badArgument, checkOptions, describe } from '../../errors/checks.ts';
import { relink } from '../coordinates-attribute.ts';
import {
  checkDataset,
  checkName,
  type Dataset,
  findVariable,
  listNames,
  type Variable,
} from '../dataset.ts';
import { euclidean, runningDistance } from '../distance-from-start.ts';
import { GridIndex } from '../grid-index.ts';
import { Grid } from '../grid/grid.ts';
import { axesOf, axesWithin, offsetsAlong, shapeOf } from '../layout.ts';
import { type Path, readPath } from '../path.ts';
import type { GridOptions } from '../grid/space.ts';
import { haversine } from '../sphere.ts';
import { gather, MISSING } from '../values.ts';

/** Options of every function that samples a path. It needs `coords` or an `index`. */
export interface SamplingOptions extends Partial<GridOptions> {
  /** An index built earlier. It stands for `coords`, `geographic` and `verticalScale`. */
  index?: GridIndex | undefined;
  /** The name of the dimension along the path. The default is `'transect_cell'`. */
  cellDim?: string | undefined;
  /** Cells further than this from a point are not used for it. In km on a geographic grid. */
  maxDistance?: number | undefined;
}

/** A variable's dimensions once the path replaces the grid, and the offsets along the others. */
export interface Frame extends Pick<Variable, 'dims' | 'shape'> {
  outer: Uint32Array;
  inner: Uint32Array;
}

function gridFor(
  name: string,
  dataset: Dataset,
  sizes: Map<string, number>,
  options: SamplingOptions,
): Grid {
  const { index, coords } = options;
  if (index === undefined) return new Grid(name, dataset, sizes, options as GridOptions);
  if (!(index instanceof GridIndex)) throw badArgument(name, 'index', 'a GridIndex', index);
  if (coords && String([...coords].sort()) !== String([...index.coords].sort())) {
    throw new RangeError(`${name}: coords must be those of the index, ${listNames(index.coords)}`);
  }
  index.grid.checkFit(name, sizes);
  return index.grid;
}

/** A path through a dataset. */
export class Cut {
  readonly grid: Grid;
  readonly path: number[][];
  /** The path in the grid's space. */
  readonly positions: number[][];
  /** `maxDistance`, as searches take it. */
  readonly ceiling: number;
  readonly cellDim: string;
  private readonly dataset: Dataset;

  constructor(name: string, dataset: Dataset, points: Path, options: SamplingOptions) {
    checkOptions(name, options);
    const { cellDim = 'transect_cell' } = options;
    checkName(name, 'cellDim', cellDim);
    const sizes = checkDataset(name, dataset);
    this.dataset = dataset;
    this.cellDim = cellDim;
    this.grid = gridFor(name, dataset, sizes, options);
    const isTaken =
      sizes.has(cellDim) ||
      ['distance', 'haversine'].some((kind) => findVariable(dataset, `${cellDim}_${kind}`));
    if (isTaken && !this.grid.dims.includes(cellDim)) {
      throw new RangeError(`${name}: the dataset uses ${describe(cellDim)}; pass another cellDim`);
    }
    this.ceiling = this.grid.ceiling(name, options.maxDistance);
    this.path = readPath(name, points, this.grid.pointRules);
    this.positions = this.path.map((point) => this.grid.space.positionOf(point));
  }

  /** The path's dimension takes the place of the variable's first dimension of the grid. */
  frame(variable: Variable, size: number): Frame {
    const axes = axesOf(variable);
    const first = axes.findIndex(({ dim }) => this.grid.dims.includes(dim));
    const before = axes.slice(0, first);
    const after = axes.slice(first).filter(({ dim }) => !this.grid.dims.includes(dim));
    return {
      ...shapeOf([...before, { dim: this.cellDim, size }, ...after]),
      outer: offsetsAlong(before),
      inner: offsetsAlong(after),
    };
  }

  /** Gives a cell's offset in the variable, which may lack some dimensions of the grid. */
  locator(variable: Variable): (cell: number) => number {
    const axes = axesWithin(variable, this.grid).reverse();
    return (cell) => {
      let offset = 0;
      for (const { size, stride } of axes) {
        offset += (cell % size) * stride;
        cell = Math.floor(cell / size);
      }
      return offset;
    };
  }

  /** The variable at the cells, some of which may be `MISSING`. */
  pick(variable: Variable, cells: number[]): Variable {
    const { dims, shape, outer, inner } = this.frame(variable, cells.length);
    const locate = this.locator(variable);
    const starts = cells.map((cell) => (cell === MISSING ? MISSING : locate(cell)));
    const offsets = new Float64Array(outer.length * cells.length * inner.length);
    let at = 0;
    for (let row = 0; row < outer.length; row++) {
      for (let cell = 0; cell < starts.length; cell++) {
        const start = starts[cell];
        for (let i = 0; i < inner.length; i++) {
          offsets[at++] = start === MISSING ? MISSING : outer[row] + start + inner[i];
        }
      }
    }
    return { dims, shape, data: gather(variable, offsets), attrs: variable.attrs };
  }

  /**
   * The result for the path's points numbered in `kept`. Each variable on the grid goes through
   * `sample`, which may leave it out.
   */
  assemble(
    kept: number[],
    sample: (variable: Variable, key: string) => Variable | undefined,
  ): Dataset {
    const { dims, space } = this.grid;
    const isOnGrid = (variable: Variable): boolean =>
      variable.dims.some((dim) => dims.includes(dim));
    const entries = Object.entries(this.dataset.variables).flatMap(([key, variable]) => {
      const result = isOnGrid(variable) ? sample(variable, key) : variable;
      return result ? [[key, result] as [string, Variable]] : [];
    });
    const distances = this.distances(kept);
    // A variable named after a dimension of the grid was a coordinate without being listed.
    const added = [...space.coords, ...dims, ...distances.map(([key]) => key)];
    return relink([...entries, ...distances], this.dataset.attrs, added, (key) =>
      isOnGrid(this.dataset.variables[key]),
    );
  }

  private distances(kept: number[]): [string, Variable][] {
    const { cellDim, path } = this;
    const { unit } = this.grid.space;
    const along = (totals: Float64Array, attrs: Variable['attrs']): Variable => ({
      dims: [cellDim],
      shape: [kept.length],
      data: new Float64Array(kept.map((point) => totals[point])),
      attrs,
    });
    const turn = unit && (2 * Math.PI) / unit;
    const straight = along(
      runningDistance(path, (from, to) => euclidean(from, to, turn)),
      { long_name: 'distance along the path, in the units of the coordinates' },
    );
    if (!unit) return [[`${cellDim}_distance`, straight]];
    const onGlobe = along(
      runningDistance(path, (from, to) => haversine(from, to, unit)),
      { long_name: 'great-circle distance along the path', units: 'km' },
    );
    return [
      [`${cellDim}_distance`, straight],
      [`${cellDim}_haversine`, onGlobe],
    ];
  }
}
