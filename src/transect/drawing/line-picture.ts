// A variable without levels.
import { describe } from '../../errors/checks.ts';
import { makeAxis, within } from './axes.ts';
import { d3 } from './d3.ts';
import { extentOf, widen } from './extent.ts';
import { labelOf } from './labels.ts';
import { layOut, rowsOf } from './page.ts';
import type { Plane } from './plane.ts';
import { NAME, type SectionOptions } from './section-options.ts';
import { readValues } from './section.ts';
import { round, stroke } from './svg.ts';

export function drawLinePicture(plane: Plane, name: string, options: SectionOptions): string {
  const unused = (['vertical', 'verticalRange', 'contours'] as const).find((key) => options[key]);
  if (unused) {
    throw new RangeError(
      `${NAME}: ${describe(name)} has no levels and is drawn as a line, which takes no ${unused}`,
    );
  }
  const variable = plane.dataset.variables[name];
  const table = readValues(plane, name);
  const values = Array.from({ length: variable.data.length }, (_, column) => table(column, 0));
  const extent = extentOf(values);
  if (!extent) throw new RangeError(`${NAME}: ${describe(name)} has no values to draw`);
  const rows = rowsOf(options);
  const [low, high] = options.range ?? d3().scaleLinear().domain(widen(extent)).nice(rows).domain();
  const y = makeAxis([high, low], rows, labelOf(name, variable));
  const layout = layOut(plane, name, options, y, 30);
  const { box, shares } = layout;
  const moves = values.map((value, i) => {
    if (Number.isNaN(value)) return '';
    const point = `${round(shares[i] * box.width)} ${round(y.share(value) * box.height)}`;
    // With round caps, a stroke of no length shows a value that has no neighbours.
    return i === 0 || Number.isNaN(values[i - 1]) ? `M${point}h0` : `L${point}`;
  });
  const style = {
    stroke: '#1f5fa8',
    'stroke-width': 2,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return layout.finish([within(box, 'line', [stroke(moves.join(''), style)])]);
}
