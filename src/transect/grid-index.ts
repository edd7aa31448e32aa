import { checkInteger, checkOptions } from '../errors/checks.ts';
import { checkDataset, type Dataset } from './dataset.ts';
import { Grid } from './grid/grid.ts';
import type { AutoGridOptions } from './grid/grid-options.ts';
import { planGrid } from './grid/grid-plan.ts';
import { locator } from './layout.ts';
import { type Point, readPoint } from './path.ts';

/** A cell near a point. */
export interface Neighbor {
  /** The cell's number, counted in row-major order over the index's `dims`. */
  cell: number;
  /** How far it is: in km on a geographic grid, else in the coordinates' units. */
  distance: number;
}

/** Options of `GridIndex.nearest`. */
export interface NeighborOptions {
  /** How many cells to find. The default is 1. */
  k?: number | undefined;
  /** Cells further away than this are left out. In km on a geographic grid. */
  maxDistance?: number | undefined;
}

/**
 * A spatial index over the cells of a grid. Build it once and pass it as the `index` option, for
 * any number of paths and of datasets on that grid. It holds a copy of the positions, 20 to 30
 * bytes a cell (of a rectilinear grid, only the axes), and leaves out cells whose coordinates are
 * NaN. Without `coords` it finds the longitude and latitude. Throws a `RangeError` if a coordinate is
 * missing or changes with time, or if the grid has no cell or more than 2^27.
 *
 * Memory: proportional to the number of cells, or for a rectilinear grid to the length of its axes.
 *
 * @example
 * ```ts
 * import { GridIndex, selectTransect } from 'iterloom/transect';
 *
 * const along = (...values: number[]) => ({
 *   dims: ['station'], shape: [3], data: Float64Array.from(values), attrs: {},
 * });
 * const data = { variables: { x: along(0, 4, 8), y: along(0, 0, 0), T: along(5, 6, 7) }, attrs: {} };
 * const index = new GridIndex(data, { coords: ['x', 'y'] });
 *
 * index.nearest([4, 3], { k: 2 }); // => [{ cell: 1, distance: 3 }, { cell: 0, distance: 5 }]
 * [...selectTransect(data, [[7, 1], [1, 1]], { index }).variables.T.data]; // => [7, 5]
 * ```
 */
export class GridIndex {
  /** The names of the coordinates, in the order of a point's numbers. */
  readonly coords: readonly string[];
  /** The dimensions that the coordinates span. */
  readonly dims: readonly string[];
  /** The size of each of those. */
  readonly shape: readonly number[];
  /** Whether points are `[longitude, latitude]`, and distances km. */
  readonly geographic: boolean;
  /** @internal */
  readonly grid: Grid;

  constructor(dataset: Dataset, options: AutoGridOptions = {}) {
    checkOptions('GridIndex', options);
    const plan = planGrid('GridIndex', dataset, checkDataset('GridIndex', dataset), options);
    this.grid = new Grid('GridIndex', dataset, plan, true);
    this.coords = [...this.grid.system.coords];
    this.dims = [...this.grid.dims];
    this.shape = [...this.grid.shape];
    this.geographic = this.grid.system.unit !== undefined;
  }

  /**
   * The `k` cells nearest to a point, the nearest first. Ties go to the lower cell number. On a grid
   * of columns these are the nearest level in each of the `k` nearest columns.
   */
  nearest(point: Point, options: NeighborOptions = {}): Neighbor[] {
    const name = 'GridIndex.nearest';
    checkOptions(name, options);
    const { k = 1, maxDistance } = options;
    checkInteger(name, 'k', k, 1);
    const { grid } = this;
    const { rules, toGrid } = grid.system.pointReader(name);
    const place = toGrid(readPoint(name, 'point', point, rules));
    const numberOf = locator(grid, grid.numbering);
    return grid
      .nearest(place, k, grid.ceiling(name, maxDistance))
      .map(({ id, squared }) => ({
        cell: numberOf(id),
        distance: grid.surface.space.distance(squared),
      }))
      .sort((a, b) => a.distance - b.distance);
  }
}
