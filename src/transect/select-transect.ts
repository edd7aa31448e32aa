import { checkChoice, checkOptions } from '../errors/checks.ts';
import type { Dataset } from './dataset.ts';
import { type InterpolateOptions, sampleInterpolated } from './interpolate-points.ts';
import { type NearestOptions, sampleNearest } from './nearest-points.ts';
import type { Path } from './path.ts';

/** Options of `selectTransect`. */
export interface TransectOptions extends NearestOptions, Omit<InterpolateOptions, 'method'> {
  /**
   * The nearest cell (the default), linear interpolation, inverse distance weighting or radial basis
   * functions. The last three always give one entry for each point. `'linear'` suits most uses.
   */
  method?: 'nearest' | 'linear' | 'idw' | 'rbf' | undefined;
}

const NAME = 'selectTransect';

/**
 * The dataset along a path. In each variable, one dimension, `transect_cell`, replaces those of the
 * coordinates; the others keep their order. The result gains `transect_cell_distance` and, on a
 * geographic grid, `transect_cell_haversine` in km, both measured along the path. Variables that are
 * not on the grid share their data with the input.
 *
 * Without `coords`, the longitude and latitude are found by the CF conventions. On such a grid,
 * points are `[longitude, latitude]` and nearness is measured on the sphere. A third number is a
 * height, depth or pressure, which is looked up in the columns around the point.
 *
 * Beyond the result, it needs memory for an index of the grid: see `GridIndex`. Throws a
 * `RangeError` for a coordinate that the dataset lacks or that looks like radians without saying so,
 * and for a point that does not suit the coordinates.
 *
 * @tasks cross-section, values along a path
 *
 * @example
 * ```ts
 * import { selectTransect } from 'iterloom/transect';
 *
 * const lon = { dims: ['lon'], shape: [3], data: Float32Array.of(0, 120, 240), attrs: { units: 'degrees_east' } };
 * const lat = { dims: ['lat'], shape: [2], data: Float32Array.of(0, 60), attrs: { units: 'degrees_north' } };
 * const T = { dims: ['lat', 'lon'], shape: [2, 3], data: Float32Array.of(1, 2, 3, 4, 5, 6), attrs: {} };
 * const data = { variables: { lon, lat, T }, attrs: {} };
 *
 * const cut = selectTransect(data, [[-110, 5], [-10, 50]], { coords: ['lon', 'lat'] });
 * cut.variables.T.dims; // => ['transect_cell']
 * [...cut.variables.T.data]; // => [3, 4]
 * [...selectTransect(data, [[60, 30], [60, 80]], { method: 'linear' }).variables.T.data]; // => [3, NaN]
 * ```
 */
export function selectTransect(
  dataset: Dataset,
  points: Path,
  options: TransectOptions = {},
): Dataset {
  checkOptions(NAME, options);
  const { method = 'nearest' } = options;
  checkChoice(NAME, 'method', method, ['nearest', 'idw', 'rbf', 'linear']);
  return method === 'nearest'
    ? sampleNearest(NAME, dataset, points, options)
    : sampleInterpolated(NAME, dataset, points, { ...options, method });
}
