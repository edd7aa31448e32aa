// Cells are found and weighed on a flat map that has the point at its origin.
import type { Surface } from '../../grid/surface.ts';
import { DEGREE, shortWay } from '../../sphere.ts';

/** Where a cell lies on the map. NaN if it has no position, or is too far round the globe. */
export type FlatMap = (cell: number) => number[];

/** Beyond this latitude, meridians close in too fast for a map of longitude against latitude. */
const POLAR = 80 * DEGREE;

export const isPolar = ({ space: { unit } }: Surface, position: number[]): boolean =>
  unit !== undefined && Math.abs(position[1] * unit) > POLAR;

/** The coordinates themselves, so that a field that is linear in them comes out exactly. */
export function plainMap({ space: { unit }, tree }: Surface, origin: number[]): FlatMap {
  return (cell) =>
    tree.positionOf(cell).map((value, axis) => {
      const offset = value - origin[axis];
      return unit && axis === 0 ? shortWay(offset, (2 * Math.PI) / unit) : offset;
    });
}

/** The globe as seen from straight above the point, which shows only the nearer half. */
export function overheadMap({ space, tree }: Surface, origin: number[]): FlatMap {
  return (cell) => {
    const position = tree.positionOf(cell);
    return position[1] * origin[1] > 0 ? space.offset(origin, position) : position.map(() => NaN);
  };
}

/** How far apart in longitude some places on a plain map are, in radians; 0 on a flat grid. */
export function spreadOf({ space: { unit = 0 } }: Surface, places: number[][]): number {
  const easts = places.map(([east]) => east);
  return (Math.max(...easts) - Math.min(...easts)) * unit;
}
