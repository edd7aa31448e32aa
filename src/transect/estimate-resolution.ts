import { badArgument, checkNumber, checkOptions } from '../errors/checks.ts';
import { checkDataset, type Dataset } from './dataset.ts';
import type { AutoGridOptions, GridOptions } from './grid/grid-options.ts';
import { planGrid } from './grid/grid-plan.ts';
import { Surface } from './grid/surface.ts';

/** Options of `estimateResolution`. */
export interface ResolutionOptions extends GridOptions {
  /**
   * Which of the cells' spacings to give, from 0 (the smallest, the default) to 1 (the largest).
   * 0.5 suits a global grid, whose cells crowd together at the poles.
   */
  quantile?: number | undefined;
}

const NAME = 'estimateResolution';

/**
 * The smallest distance between two cells of a grid that are not in the same place: in km on a
 * geographic grid, else in the coordinates' units. It searches once for each cell. Throws a
 * `RangeError` if all cells are in one place.
 *
 * Memory: a spatial index of the cells, and one distance for each.
 *
 * @example
 * ```ts
 * import { estimateResolution } from 'iterloom/transect';
 *
 * const x = { dims: ['x'], shape: [3], data: Float64Array.of(0, 2, 6), attrs: {} };
 * const y = { dims: ['y'], shape: [2], data: Float64Array.of(0, 5), attrs: {} };
 *
 * estimateResolution({ variables: { x, y }, attrs: {} }, { coords: ['x', 'y'] }); // => 2
 * ```
 */
export function estimateResolution(
  dataset: Dataset,
  options: AutoGridOptions & Pick<ResolutionOptions, 'quantile'> = {},
): number {
  checkOptions(NAME, options);
  const { quantile = 0 } = options;
  checkNumber(NAME, 'quantile', quantile, 0);
  if (quantile > 1) throw badArgument(NAME, 'quantile', 'at most 1', quantile, RangeError);
  const plan = planGrid(NAME, dataset, checkDataset(NAME, dataset), options, { joins: true });
  const surface = new Surface(NAME, dataset, plan, false);
  const { space } = surface;
  const tree = surface.pointTree();
  let ceiling = Infinity;
  const spacings = new Float64Array(tree.ids).map((id) => {
    const hits = tree.search(tree.positionOf(id), 1, ceiling, space.tolerance ** 2);
    const spacing = hits.at(0)?.squared ?? Infinity;
    // For the smallest of all, no later search need look further.
    if (quantile === 0) ceiling = Math.min(ceiling, spacing);
    return spacing;
  });
  const squared = spacings.sort()[Math.round(quantile * (spacings.length - 1))];
  if (squared === Infinity) throw new RangeError(`${NAME}: all cells are in the same place`);
  return space.distance(squared);
}
