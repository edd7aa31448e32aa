import { boundsOf, type Column, nearestIndex, shareTowards } from '../column.ts';
import type { Dataset } from '../dataset.ts';
import { locator, type Shaped, strideOf } from '../layout.ts';
import { isFloat32, MISSING, type Numbers, toNumbers } from '../values.ts';

/** Where a value lies in a column. */
export interface Level {
  /** The nearest level, or `MISSING` if the column has no heights. */
  index: number;
  /** How far the value is from that level towards the next (above 0) or the one before. */
  share: number;
  /** How far it is beyond the end of the column; 0 within it. */
  gap: number;
}

/** A coordinate that runs along the columns of a grid, and may differ from one to the next. */
export class Vertical {
  readonly dim: string;
  /** What one level adds to a cell's number. */
  readonly cellStride: number;
  private readonly column: Column;
  private readonly startOf: (cell: number) => number;
  private readonly isFloat32: boolean;
  /** Where the column under way starts in the data. Neighbours often share it, and so the answer. */
  private start = 0;
  private last: { start: number; value: number; level: Level } | undefined;

  /** Cells are numbered over `numbering`. One that `lasts` shares no memory with the dataset. */
  constructor(dataset: Dataset, coord: string, dim: string, numbering: Shaped, lasts: boolean) {
    const heights = dataset.variables[coord];
    const bounds = boundsOf(dataset, heights);
    const own = (data: Numbers): Numbers => (lasts ? data.map((value) => value) : data);
    const values = own(toNumbers(heights.data));
    const edges = bounds && own(toNumbers(bounds.data));
    const stride = strideOf(heights, dim);
    this.dim = dim;
    this.cellStride = strideOf(numbering, dim);
    this.startOf = locator(heights, numbering);
    this.isFloat32 = isFloat32((bounds ?? heights).data);
    this.column = {
      size: heights.shape[heights.dims.indexOf(dim)],
      height: (index) => values[this.start + index * stride],
      bound: edges && ((index, side) => edges[2 * (this.start + index * stride) + side]),
    };
  }

  /** `cell` is the column's first. */
  locate(cell: number, value: number): Level {
    const start = (this.start = this.startOf(cell));
    if (this.last?.start !== start || this.last.value !== value) {
      this.last = { start, value, level: this.search(value) };
    }
    return this.last.level;
  }

  private search(value: number): Level {
    const { column } = this;
    // 0.1 must find a level that was stored as the 32-bit float nearest to 0.1.
    const stored = this.isFloat32 ? Math.fround(value) : value;
    const index = nearestIndex(column, stored);
    if (index !== MISSING) {
      const share = column.height(index) === stored ? 0 : shareTowards(column, value, index);
      return { index, share, gap: 0 };
    }
    const end = { index: MISSING, share: 0, gap: Infinity };
    for (let i = 0; i < column.size; i++) {
      const gap = Math.abs(column.height(i) - value);
      if (gap < end.gap) [end.index, end.gap] = [i, gap];
    }
    return end;
  }
}
