import { badArgument, checkNumber } from '../../errors/checks.ts';
import type { Dataset } from '../dataset.ts';
import type { Shaped } from '../layout.ts';
import { MISSING } from '../values.ts';
import type { CoordinateSystem } from './coordinate-system.ts';
import { type GridPlan, inDataOrder } from './grid-plan.ts';
import type { Hit } from './point-tree.ts';
import { Surface } from './surface.ts';
import { Vertical } from './vertical.ts';

/** Cells, and how much each counts for a value between them. */
export interface Blend {
  cells: number[];
  weights: number[];
}

/** The levels of one column around a point, the nearest first. None if it has no heights. */
export interface Levels extends Blend {
  /** The distance from the end of the column to a point beyond it; 0 for one within it. */
  gap: number;
}

/** The cells that some coordinates span: a surface, and perhaps a column of levels at each cell. */
export class Grid {
  readonly system: CoordinateSystem;
  readonly surface: Surface;
  /** Each with the place of its number in a point. */
  readonly verticals: [Vertical, number][];
  /** All its dimensions, in the order of the data. */
  readonly dims: string[];
  readonly shape: number[];
  /** Cells are numbered with the surface last, so a column has the number of its first cell. */
  readonly numbering: Shaped;

  /** A grid that `lasts` shares no memory with the dataset. */
  constructor(name: string, dataset: Dataset, plan: GridPlan, lasts = false) {
    const shapeOf = (dims: string[]): number[] => dims.map((dim) => plan.sizes.get(dim) as number);
    const dims = [...plan.verticals.map(({ dim }) => dim), ...plan.dims];
    this.system = plan.system;
    this.surface = new Surface(name, dataset, plan, lasts);
    this.numbering = { dims, shape: shapeOf(dims) };
    this.dims = inDataOrder(dataset, dims);
    this.shape = shapeOf(this.dims);
    this.verticals = plan.verticals.map(({ coord, dim }) => [
      new Vertical(dataset, coord, dim, this.numbering, lasts),
      plan.system.coords.indexOf(coord),
    ]);
  }

  /** Checks the `maxDistance` option, and returns it as searches take it. */
  ceiling(name: string, maxDistance = Infinity): number {
    if (maxDistance !== Infinity) checkNumber(name, 'maxDistance', maxDistance, 0);
    return this.surface.space.squaredReach(maxDistance);
  }

  /** Requires that a dataset, given by its sizes, lies on this grid. */
  checkFit(name: string, sizes: Map<string, number>): void {
    this.dims.forEach((dim, axis) => {
      if (sizes.get(dim) === this.shape[axis]) return;
      const expected = `of size ${this.shape[axis]}, as in the index`;
      throw badArgument(name, `dimension "${dim}"`, expected, sizes.get(dim), RangeError);
    });
  }

  /** The nearest cell in each of the `k` nearest columns. */
  nearest(point: number[], k: number, ceiling: number): Hit[] {
    const { tree, space } = this.surface;
    const hits = tree.search(space.positionOf(point), k, ceiling);
    if (this.verticals.length === 0) return hits;
    return hits.flatMap(({ id, squared }) => {
      const { cells, gap } = this.levelsAt(id, point);
      const total = squared + gap * gap;
      return cells.length > 0 && total <= ceiling ? [{ id: cells[0], squared: total }] : [];
    });
  }

  levelsAt(column: number, point: number[]): Levels {
    let levels: Levels = { cells: [column], weights: [1], gap: 0 };
    for (const [vertical, axis] of this.verticals) {
      const next: Levels = { cells: [], weights: [], gap: levels.gap };
      for (const [i, start] of levels.cells.entries()) {
        const { index, share, gap } = vertical.locate(start, point[axis]);
        if (index === MISSING) return { cells: [], weights: [], gap };
        next.gap = Math.max(next.gap, axis === 2 ? gap * this.system.verticalScale : gap);
        next.cells.push(start + index * vertical.cellStride);
        next.weights.push(levels.weights[i] * (1 - Math.abs(share)));
        if (share === 0) continue;
        next.cells.push(start + (index + Math.sign(share)) * vertical.cellStride);
        next.weights.push(levels.weights[i] * Math.abs(share));
      }
      levels = next;
    }
    return levels;
  }
}
