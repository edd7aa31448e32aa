import type { Hit } from '../grid/point-tree.ts';
import type { Cut } from './cut.ts';
import type { Method } from './interpolate-cut.ts';
import { Stencil } from './stencil.ts';
import { inverseDistanceWeights, type RbfKernel, rbfWeights } from './weights.ts';

/** From the `k` nearest columns: by radial basis functions with a `kernel`, else inverse distance. */
export function neighborMethod(
  { grid, ceiling }: Cut,
  k: number,
  power: number,
  kernel: RbfKernel | undefined,
): Method {
  const { space, tree } = grid.surface;

  function weigh(position: number[], hits: Hit[]): number[] {
    if (hits.length === 0) return [];
    const distances = hits.map(({ squared }) => space.distance(squared));
    if (distances[0] <= space.tolerance) return [1];
    if (!kernel) return inverseDistanceWeights(distances, power);
    const offsets = hits.map(({ id }) => space.offset(position, tree.positionOf(id)));
    return rbfWeights(offsets, kernel) ?? inverseDistanceWeights(distances, power);
  }

  const stencilOf = (position: number[], hits: Hit[]): Stencil =>
    new Stencil(
      hits.map(({ id }) => id),
      weigh(position, hits),
      (kept) =>
        weigh(
          position,
          kept.map((i) => hits[i]),
        ),
    );

  return (point, hasLevels) => {
    const position = space.positionOf(point);
    const hits = tree.search(position, k, ceiling);
    if (!hasLevels) return { stencil: stencilOf(position, hits) };
    const columns = hits
      .map((hit) => ({ hit, ...grid.levelsAt(hit.id, point) }))
      .filter(({ hit, cells, gap }) => cells.length > 0 && hit.squared + gap * gap <= ceiling);
    // The end of a column, as on a mountain beside the point, counts only if none reaches the point.
    const reaching = columns.filter(({ gap }) => gap === 0);
    const levels = reaching.length > 0 ? reaching : columns;
    return {
      stencil: stencilOf(
        position,
        levels.map(({ hit }) => hit),
      ),
      levels,
    };
  };
}
