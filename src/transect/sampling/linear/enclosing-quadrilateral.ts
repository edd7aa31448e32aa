// On a curvilinear grid: the four cells around a position, with bilinear weights.
import type { Blend } from '../../grid/grid.ts';
import type { Surface } from '../../grid/surface.ts';
import { DEGREE } from '../../sphere.ts';
import { type FlatMap, isPolar, overheadMap, plainMap, spreadOf } from './flat-map.ts';

/** A point this share of a cell beyond the grid's edge counts as on it. */
const SLACK = 1e-6;
/** On a skewed grid the nearest cell need not be a corner, so the search walks towards the point. */
const MAX_STEPS = 32;
/** If that walk ends at a hole or a fold, others start from so many of the nearest cells. */
const STARTS = 8;

interface Solution {
  /** The shares of the way along the rows and across them: from 0 to 1 within the corners. */
  along: number;
  across: number;
  isExact: boolean;
}

/** Newton's method for the bilinear shares of the origin. Outside, they tell which way it lies. */
function solve([a, b, c, d]: number[][]): Solution {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [twistX, twistY] = [d[0] - b[0] - cx, d[1] - b[1] - cy];
  let [along, across] = [0.5, 0.5];
  let first: Solution | undefined;
  for (let round = 0; round < 20; round++) {
    const [ux, uy] = [bx + twistX * across, by + twistY * across];
    const [vx, vy] = [cx + twistX * along, cy + twistY * along];
    const [x, y] = [a[0] + ux * along + cx * across, a[1] + uy * along + cy * across];
    const area = ux * vy - uy * vx;
    const [du, dv] = [(x * vy - y * vx) / area, (y * ux - x * uy) / area];
    along -= du;
    across -= dv;
    if (Math.abs(du) + Math.abs(dv) < 1e-10) return { along, across, isExact: true };
    first ??= { along, across, isExact: false };
  }
  return first as Solution;
}

const isWithin = (share: number): boolean => share >= -SLACK && share <= 1 + SLACK;
const clamp = (share: number): number => Math.min(1, Math.max(0, share));
const stepFor = (share: number): number => (isWithin(share) ? 0 : Math.sign(share));
const between = (a: number[], b: number[]): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** `maxSpread` is how many radians of longitude a quadrilateral may span on this map. */
function search(
  surface: Surface,
  map: FlatMap,
  maxSpread: number,
  starts: Iterable<number>,
): Blend | undefined {
  const [rows, columns] = surface.shape;
  const tried = new Set<number>();

  /** A global grid closes on itself: its first line follows its last, as near as any other does. */
  const closes = (last: number, step: number, size: number): boolean =>
    surface.space.unit !== undefined &&
    size > 2 &&
    between(map(last), map(last - (size - 1) * step)) <= 1.5 * between(map(last), map(last - step));

  function walk(row: number, column: number): Blend | undefined {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      [row, column] = [(row + rows) % rows, (column + columns) % columns];
      const cell = row * columns + column;
      if (row === rows - 1 && !closes(cell, columns, rows)) return undefined;
      if (column === columns - 1 && !closes(cell, 1, columns)) return undefined;
      if (tried.has(cell)) return undefined;
      tried.add(cell);
      const [below, beside] = [((row + 1) % rows) * columns, (column + 1) % columns];
      const cells = [cell, row * columns + beside, below + column, below + beside];
      const places = cells.map(map);
      const { along, across, isExact } = solve(places);
      if (Number.isNaN(along + across) || spreadOf(surface, places) > maxSpread) return undefined;
      if (isExact && isWithin(along) && isWithin(across)) {
        const [s, t] = [clamp(along), clamp(across)];
        return { cells, weights: [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t] };
      }
      row += stepFor(across);
      column += stepFor(along);
    }
    return undefined;
  }

  for (const start of starts) {
    const [row, column] = [Math.floor(start / columns), start % columns];
    const found =
      walk(row, column) ??
      walk(row - 1, column) ??
      walk(row, column - 1) ??
      walk(row - 1, column - 1);
    if (found) return found;
  }
  return undefined;
}

export function enclosingQuadrilateral(
  surface: Surface,
  position: number[],
  nearest: number,
): Blend | undefined {
  function* starts(): Generator<number> {
    yield nearest;
    for (const { id } of surface.tree.search(position, STARTS, Infinity)) yield id;
  }
  const plain = plainMap(surface, position);
  if (!isPolar(surface, position)) return search(surface, plain, 179 * DEGREE, starts());
  return (
    search(surface, plain, 11 * DEGREE, starts()) ??
    search(surface, overheadMap(surface, position), Infinity, starts())
  );
}
