import type { Dataset } from './dataset.ts';
import type { Path } from './path.ts';
import { cutAlong, type SamplingOptions } from './sampling/cut-along.ts';
import { MISSING } from './values.ts';

/** Options of `nearestPoints`. */
export interface NearestOptions extends SamplingOptions {
  /**
   * Whether to give one entry for each point, NaN if no cell is within `maxDistance`. By default
   * each cell appears once, where the path first comes to it, and such points are left out.
   */
  exact?: boolean | undefined;
}

export function sampleNearest(
  name: string,
  dataset: Dataset,
  points: Path,
  options: NearestOptions,
): Dataset {
  return cutAlong(name, dataset, points, options, (cut, keepsAll) => {
    const nearest = cut.path.map(
      (point) => cut.grid.nearest(point, 1, cut.ceiling).at(0)?.id ?? MISSING,
    );
    const seen = new Set([MISSING]);
    const kept = [...nearest.keys()].filter(
      (point) =>
        keepsAll || options.exact || (!seen.has(nearest[point]) && seen.add(nearest[point])),
    );
    const cells = kept.map((point) => nearest[point]);
    return cut.assemble(kept, (variable) => cut.pick(variable, cells));
  });
}

/**
 * The dataset at the cells nearest to the points: `selectTransect` with its default method. The
 * coordinates in the result are those of the cells. Values keep their array type, except that
 * integers become a `Float64Array` where NaN is needed.
 *
 * Memory: the result, and an index of the grid: see `GridIndex`.
 *
 * @throws RangeError as `selectTransect` does.
 *
 * @example
 * ```ts
 * import { nearestPoints } from 'iterloom/transect';
 *
 * const x = { dims: ['x'], shape: [2], data: Float64Array.of(0, 10), attrs: {} };
 * const y = { dims: ['y'], shape: [2], data: Float64Array.of(0, 10), attrs: {} };
 * const T = { dims: ['y', 'x'], shape: [2, 2], data: Int16Array.of(1, 2, 3, 4), attrs: {} };
 * const data = { variables: { x, y, T }, attrs: {} };
 * const path = [[0, 1], [2, 1], [9, 9]];
 *
 * [...nearestPoints(data, path, { coords: ['x', 'y'] }).variables.T.data]; // => [1, 4]
 * [...nearestPoints(data, path, { coords: ['x', 'y'], exact: true }).variables.T.data]; // => [1, 1, 4]
 * ```
 */
export function nearestPoints(
  dataset: Dataset,
  points: Path,
  options: NearestOptions = {},
): Dataset {
  return sampleNearest('nearestPoints', dataset, points, options);
}
