export type { SamplingOptions } from './sampling/cut-along.ts';
export { computeLevels, type ComputeLevelsOptions } from './levels/compute-levels.ts';
export type { LazyIterator } from '../engine/types.ts';
export type { Attributes, AttributeValue, Dataset, Variable, VariableData } from './dataset.ts';
export { type DensifyOptions, densifyPath } from './densify-path.ts';
export {
  distanceFromStart,
  haversineFromStart,
  type HaversineOptions,
} from './distance-from-start.ts';
export { drawSection } from './drawing/draw-section.ts';
export type { ColorScheme, ContourOptions, SectionOptions } from './drawing/section-options.ts';
export { estimateResolution, type ResolutionOptions } from './estimate-resolution.ts';
export { GridIndex, type Neighbor, type NeighborOptions } from './grid-index.ts';
export { type InterpolateOptions, interpolatePoints } from './interpolate-points.ts';
export { type MeshBoundsOptions, meshToCfBounds } from './mesh-to-cf-bounds.ts';
export { type NearestOptions, nearestPoints } from './nearest-points.ts';
export {
  describeNetcdf,
  type GroupDescription,
  type NetcdfDescription,
  type VariableDescription,
} from './netcdf/describe-netcdf.ts';
export { NetcdfError } from './netcdf/netcdf-error.ts';
export { readNetcdf, type ReadNetcdfOptions } from './netcdf/read-netcdf.ts';
export type { IndexRange, IndexSelection } from './netcdf/selection.ts';
export type { NetcdfSource, NetcdfSourceOptions } from './netcdf/sources/open-source.ts';
export type { NetcdfFormat } from './netcdf/stored.ts';
export type { Path, Point } from './path.ts';
export { removeCoordinates, type RemoveCoordinatesOptions } from './remove-coordinates.ts';
export { type LevelOptions, selectLevel } from './select-level.ts';
export { selectTransect, type TransectOptions } from './select-transect.ts';
export type { AutoGridOptions, GridOptions } from './grid/grid-options.ts';
export type { AngleUnits } from './roles.ts';
export type { CalendarTime } from './times/calendar-time.ts';
export type { Calendar } from './times/calendars.ts';
export { decodeTimes } from './times/decode-times.ts';
export { toRecords } from './to-records.ts';
export type { RbfKernel } from './sampling/weights.ts';
