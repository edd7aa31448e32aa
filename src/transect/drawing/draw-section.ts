import { checkDataset, checkName, type Dataset } from '../dataset.ts';
import { drawFieldPicture } from './field-picture.ts';
import { drawLinePicture } from './line-picture.ts';
import { findPlane } from './plane.ts';
import { checkSectionOptions, NAME, type SectionOptions } from './section-options.ts';

/**
 * A picture of a variable, as the text of an SVG file. It takes a cut, or any variable with a
 * vertical dimension and one other, such as a zonal mean. One without levels is drawn as a line.
 *
 * It finds the vertical coordinate and its direction, follows the terrain, and draws the axes, a
 * colour bar, the date and the path's end points. Air pressure gets a logarithmic axis, and a field
 * with both signs a diverging scale centred on zero. Missing values are hatched.
 *
 * Throws a `RangeError` if another dimension has more than one step and `select` does not choose
 * one, and if there is no value to draw.
 *
 * Memory: the picture, which is under 1 MB for 1,000 by 100 values, and the selected step.
 *
 * @tasks plot a cross-section, draw a chart as SVG
 *
 * @example
 * ```ts
 * import { drawSection } from 'iterloom/transect';
 *
 * const lat = { dims: ['lat'], shape: [2], data: Float64Array.of(0, 45), attrs: { units: 'degrees_north' } };
 * const plev = { dims: ['plev'], shape: [2], data: Float64Array.of(850, 200), attrs: { units: 'hPa' } };
 * const u = { dims: ['plev', 'lat'], shape: [2, 2], data: Float32Array.of(-5, 8, -2, 30), attrs: { units: 'm/s' } };
 * const svg = drawSection({ variables: { lat, plev, u }, attrs: {} }, 'u', { contours: true });
 *
 * svg.startsWith('<svg'); // => true
 * svg.includes('u (m/s)'); // => true
 * ```
 */
export function drawSection(dataset: Dataset, name: string, options: SectionOptions = {}): string {
  const sizes = checkDataset(NAME, dataset);
  checkName(NAME, 'name', name);
  checkSectionOptions(options);
  const plane = findPlane(dataset, sizes, name, options);
  return plane.level === undefined
    ? drawLinePicture(plane, name, options)
    : drawFieldPicture(plane, name, plane.level, options);
}
