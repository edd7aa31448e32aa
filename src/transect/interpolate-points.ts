import {
  badArgument,
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
} from '../errors/checks.ts';
import type { Dataset } from './dataset.ts';
import type { Path } from './path.ts';
import { cutAlong, type SamplingOptions } from './sampling/cut-along.ts';
import { interpolateCut } from './sampling/interpolate-cut.ts';
import { linearMethod } from './sampling/linear/linear-method.ts';
import { neighborMethod } from './sampling/neighbor-method.ts';
import { KERNELS, type RbfKernel } from './sampling/weights.ts';

/** Options of `interpolatePoints`. */
export interface InterpolateOptions extends SamplingOptions {
  /** Inverse distance weighting (the default), radial basis functions or linear interpolation. */
  method?: 'idw' | 'rbf' | 'linear' | undefined;
  /** How many of the nearest cells to use, up to 256. The default is 8 for `idw`, 16 for `rbf`. */
  k?: number | undefined;
  /** For `idw`, weights are 1 / distance to this power. The default is 2. */
  power?: number | undefined;
  /** For `rbf`, the basis function. The default is `'thinPlate'`. */
  kernel?: RbfKernel | undefined;
}

/** The work for a point grows with the cube of `k`. */
const MAX_NEIGHBORS = 256;

export function sampleInterpolated(
  name: string,
  dataset: Dataset,
  points: Path,
  options: InterpolateOptions,
): Dataset {
  checkOptions(name, options);
  const {
    method = 'idw',
    k = method === 'idw' ? 8 : 16,
    power = 2,
    kernel = 'thinPlate',
  } = options;
  checkChoice(name, 'method', method, ['idw', 'rbf', 'linear']);
  checkInteger(name, 'k', k, 1);
  if (k > MAX_NEIGHBORS) throw badArgument(name, 'k', `at most ${MAX_NEIGHBORS}`, k, RangeError);
  checkNumber(name, 'power', power, 0);
  checkChoice(name, 'kernel', kernel, Object.keys(KERNELS));

  if (method === 'linear') {
    // Its weights are the same however a height is scaled.
    return cutAlong(name, dataset, points, { ...options, verticalScale: undefined }, (cut) =>
      interpolateCut(cut, linearMethod(name, cut)),
    );
  }
  return cutAlong(name, dataset, points, options, (cut) =>
    interpolateCut(cut, neighborMethod(cut, k, power, method === 'rbf' ? kernel : undefined)),
  );
}

/**
 * The dataset interpolated to each point from its `k` nearest cells, in the form that
 * `selectTransect` describes. Cells whose value is NaN are skipped, and the result is NaN only if
 * all are. At a cell's own position it is that cell's value. The coordinates in the result are the
 * points. Integers become a `Float64Array`; text and flags come from the nearest cell.
 *
 * With `method: 'linear'` it uses only the cells that enclose the point, and gives NaN if there are
 * none or one of them is NaN. Memory and errors are those of `selectTransect`.
 *
 * @throws RangeError as `selectTransect` does, and for a `k` above 256.
 *
 * @example
 * ```ts
 * import { interpolatePoints } from 'iterloom/transect';
 *
 * const x = { dims: ['x'], shape: [2], data: Float64Array.of(0, 10), attrs: {} };
 * const y = { dims: ['y'], shape: [2], data: Float64Array.of(0, 10), attrs: {} };
 * const T = { dims: ['y', 'x'], shape: [2, 2], data: Float32Array.of(1, 2, 6, NaN), attrs: {} };
 * const data = { variables: { x, y, T }, attrs: {} };
 *
 * [...interpolatePoints(data, [[5, 5], [10, 0]], { coords: ['x', 'y'] }).variables.T.data]; // => [3, 2]
 * ```
 */
export function interpolatePoints(
  dataset: Dataset,
  points: Path,
  options: InterpolateOptions = {},
): Dataset {
  return sampleInterpolated('interpolatePoints', dataset, points, options);
}
