// On an unstructured grid: the Delaunay triangle of cells around a position, with barycentric weights.
import type { Blend } from '../../grid/grid.ts';
import type { Surface } from '../../grid/surface.ts';
import { isPolar, overheadMap, plainMap, spreadOf } from './flat-map.ts';
import { simplexWeights } from './simplex-weights.ts';

/** How many of the nearest cells to look among, one try after another. */
const TRIES = [12, 48, 192];
/** A triangle that is this many times as long as its corners are from their sixth neighbours spans a gap. */
const GAP = 3;

/** Whether the corners lie on different shores of a bay or a hole in the grid. */
function spansGap({ tree, space }: Surface, cells: number[]): boolean {
  const positions = cells.map((cell) => tree.positionOf(cell));
  const metric = space.metricOver(
    positions[0].map((_, axis) => Float64Array.from(positions, (p) => p[axis])),
  );
  const longest = Math.max(
    ...positions.flatMap((position) => {
      metric.aim(position);
      return cells.map((_, i) => metric.toPoint(i));
    }),
  );
  return positions.every((position) => {
    const neighbors = tree.search(position, 7, Infinity);
    return longest > GAP * GAP * neighbors[neighbors.length - 1].squared;
  });
}

export function enclosingTriangle(surface: Surface, position: number[]): Blend | undefined {
  const polar = isPolar(surface, position);
  const map = (polar ? overheadMap : plainMap)(surface, position);
  let found: Blend | undefined;
  for (const k of TRIES) {
    const hits = surface.tree.search(position, k, Infinity);
    const sites = hits
      .map((hit) => ({ ...hit, place: map(hit.id) }))
      .filter(({ place }) => place.every(Number.isFinite));
    const weights = sites.length > 0 ? simplexWeights(sites.map(({ place }) => place)) : undefined;
    if (weights) {
      const corners = [...weights.keys()].map((i) => sites[i]);
      // Cells on the far side of the globe lie at both ends of a plain map.
      if (
        !polar &&
        spreadOf(
          surface,
          corners.map(({ place }) => place),
        ) >= Math.PI
      )
        break;
      found = { cells: corners.map(({ id }) => id), weights: [...weights.values()] };
      // A cell twice as far away as every corner hardly belongs to a better triangle.
      if (corners.every(({ squared }) => 4 * squared <= hits[hits.length - 1].squared)) break;
    }
    if (hits.length < k) break;
  }
  return found && !spansGap(surface, found.cells) ? found : undefined;
}
