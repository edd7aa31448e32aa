// What every way of sampling a path shares: the form of the result.
import { relink } from '../coordinates-attribute.ts';
import type { Dataset, Variable } from '../dataset.ts';
import { euclidean, runningDistance } from '../distance-from-start.ts';
import type { Grid } from '../grid/grid.ts';
import { axesOf, locator, offsetsAlong, shapeOf } from '../layout.ts';
import { haversine } from '../sphere.ts';
import { gather, MISSING } from '../values.ts';
import { masker } from './mask.ts';
import { unstaggerer } from './staggered.ts';

/** A variable's dimensions once the path replaces the grid, and the offsets along the others. */
export interface Frame extends Pick<Variable, 'dims' | 'shape'> {
  outer: Uint32Array;
  inner: Uint32Array;
}

/** A path through a dataset. */
export class Cut {
  readonly dataset: Dataset;
  readonly grid: Grid;
  /** The points, in the grid's own coordinates. */
  readonly path: number[][];
  /** `maxDistance`, as searches take it. */
  readonly ceiling: number;
  readonly cellDim: string;
  /** The name of the variable that marks the valid cells. */
  private readonly mask: string | undefined;

  constructor(
    dataset: Dataset,
    grid: Grid,
    path: number[][],
    ceiling: number,
    cellDim: string,
    mask: string | undefined,
  ) {
    this.dataset = dataset;
    this.grid = grid;
    this.path = path;
    this.ceiling = ceiling;
    this.cellDim = cellDim;
    this.mask = mask;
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

  /** The variable at the cells, some of which may be `MISSING`. */
  pick(variable: Variable, cells: number[]): Variable {
    const { dims, shape, outer, inner } = this.frame(variable, cells.length);
    const locate = locator(variable, this.grid.numbering);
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
    const { dims, system } = this.grid;
    const unstagger = unstaggerer(this.dataset, this.grid);
    const hide = this.mask === undefined ? undefined : masker(this.dataset, this.grid, this.mask);
    const sampled = new Set<string>();
    const entries = Object.entries(this.dataset.variables).flatMap(([key, original]) => {
      let variable = unstagger(key, original);
      if (variable?.dims.some((dim) => dims.includes(dim))) {
        sampled.add(key);
        variable = sample(hide?.(key, variable) ?? variable, key);
      }
      return variable ? [[key, variable] as [string, Variable]] : [];
    });
    const distances = this.distances(kept);
    // A variable named after a dimension of the grid was a coordinate without being listed.
    const added = [...system.coords, ...dims, ...distances.map(([key]) => key)];
    return relink([...entries, ...distances], this.dataset.attrs, added, (key) => sampled.has(key));
  }

  private distances(kept: number[]): [string, Variable][] {
    const { cellDim, path } = this;
    const { unit } = this.grid.system;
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
