// Finding a height among the levels of one column.
import { type Dataset, findVariable, type Variable } from './dataset.ts';
import { MISSING } from './values.ts';

/** One column of levels: the value of each, and the two bounds of each if they are known. */
export interface Column {
  size: number;
  height(index: number): number;
  bound: ((index: number, side: number) => number) | undefined;
}

/** The index of the nearest level, among those whose bounds hold `level` if there are bounds. */
export function nearestIndex(column: Column, level: number): number {
  let [best, gap, low, high] = [MISSING, Infinity, Infinity, -Infinity];
  for (let index = 0; index < column.size; index++) {
    const height = column.height(index);
    if (column.bound && !isBetween(level, column.bound(index, 0), column.bound(index, 1))) continue;
    if (height < low) low = height;
    if (height > high) high = height;
    if (Math.abs(height - level) < gap) [best, gap] = [index, Math.abs(height - level)];
  }
  return column.bound || (low <= level && level <= high) ? best : MISSING;
}

const isBetween = (value: number, a: number, b: number): boolean =>
  Math.min(a, b) <= value && value <= Math.max(a, b);

/** How far `level` is from the level at `index` towards the next (above 0) or the last (below). */
export function shareTowards(column: Column, level: number, index: number): number {
  const here = column.height(index);
  for (const step of [1, -1]) {
    if (here === level || index + step < 0 || index + step >= column.size) continue;
    const there = column.height(index + step);
    if (isBetween(level, here, there)) return (step * (level - here)) / (there - here);
  }
  return 0;
}

/** The variable that a coordinate names as its bounds, if that has two for each of its values. */
export function boundsOf(dataset: Dataset, heights: Variable): Variable | undefined {
  const bounds = findVariable(dataset, heights.attrs.bounds);
  const fits =
    String(bounds?.dims.slice(0, -1)) === String(heights.dims) && bounds?.shape.at(-1) === 2;
  return fits ? bounds : undefined;
}
