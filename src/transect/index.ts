export type { SamplingOptions } from './sampling/cut.ts';
export type { Attributes, AttributeValue, Dataset, Variable, VariableData } from './dataset.ts';
export { type DensifyOptions, densifyPath } from './densify-path.ts';
export {
  distanceFromStart,
  haversineFromStart,
  type HaversineOptions,
} from './distance-from-start.ts';
export { estimateResolution, type ResolutionOptions } from './estimate-resolution.ts';
export { GridIndex, type Neighbor, type NeighborOptions } from './grid-index.ts';
export { type InterpolateOptions, interpolatePoints } from './interpolate-points.ts';
export { type MeshBoundsOptions, meshToCfBounds } from './mesh-to-cf-bounds.ts';
export { type NearestOptions, nearestPoints } from './nearest-points.ts';
export { NetcdfError } from './netcdf/netcdf-error.ts';
export { readNetcdf, type ReadNetcdfOptions } from './netcdf/read-netcdf.ts';
export type { Path, Point } from './path.ts';
export { removeCoordinates, type RemoveCoordinatesOptions } from './remove-coordinates.ts';
export { type LevelOptions, selectLevel } from './select-level.ts';
export { selectTransect, type TransectOptions } from './select-transect.ts';
export type { GridOptions } from './grid/space.ts';
export type { RbfKernel } from './sampling/weights.ts';
