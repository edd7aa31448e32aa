// A variable with levels.
import { badArgument, describe } from '../../errors/checks.ts';
import { fitLabel, makeAxis, widestOf } from './axes.ts';
import { drawColorBar, makeBands } from './colors.ts';
import { drawContours, type Lattice } from './contour-lines.ts';
import { d3 } from './d3.ts';
import { type Extent, extentOf, widen } from './extent.ts';
import { drawField } from './field.ts';
import { labelOf } from './labels.ts';
import { layOut, rowsOf, sizeOf } from './page.ts';
import type { Plane } from './plane.ts';
import { NAME, readContours, type SectionOptions } from './section-options.ts';
import { type Levels, readLevels, readValues, type Table } from './section.ts';

function* cellsOf(table: Table, columns: number, levels: number): Generator<number> {
  for (let column = 0; column < columns; column++) {
    for (let level = 0; level < levels; level++) yield table(column, level);
  }
}

function verticalExtent(levels: Levels, columns: number, range: Extent | undefined): Extent {
  const ends =
    range ?? levels.edges.flatMap((edge) => extentOf(cellsOf(edge, columns, levels.count)) ?? []);
  const extent = extentOf(ends);
  if (!extent) {
    throw new RangeError(
      `${NAME}: the vertical coordinate ${describe(levels.label.name)} has no values`,
    );
  }
  if (levels.isLogarithmic && extent[0] <= 0) {
    throw badArgument(
      NAME,
      'verticalRange',
      'above 0 on a logarithmic axis',
      extent[0],
      RangeError,
    );
  }
  return widen(extent);
}

export function drawFieldPicture(
  plane: Plane,
  name: string,
  level: string,
  options: SectionOptions,
): string {
  const { variables } = plane.dataset;
  const values = readValues(plane, name);
  const levels = readLevels(plane, name, level, options.vertical);
  const columns = variables[name].data.length / levels.count;
  const [low, high] = verticalExtent(levels, columns, options.verticalRange);
  /** Cells that are out of view have no say in the colours or the contours. */
  const extentInView = (table: Table): Extent | undefined => {
    const shown: Table = (column, i) => {
      const [a, b] = levels.edges.map((edge) => edge(column, i));
      return Math.max(a, b) > low && Math.min(a, b) < high ? table(column, i) : NaN;
    };
    return extentOf(cellsOf(shown, columns, levels.count));
  };
  const extent = extentInView(values);
  if (!extent) {
    const where = options.verticalRange ? ' within verticalRange' : '';
    throw new RangeError(`${NAME}: ${describe(name)} has no values to draw${where}`);
  }

  const rows = rowsOf(options);
  const rules = { isLogarithmic: levels.isLogarithmic, isWhole: levels.areIndices };
  const y = makeAxis(levels.isDownwards ? [low, high] : [high, low], rows, levels.label, rules);
  const bands = makeBands(extent, options, 1.6 * rows);
  const layout = layOut(plane, name, options, y, 66 + widestOf(bands.ticks));
  const { box, shares } = layout;
  const bar = { ...box, left: box.left + box.width + 16, width: 16 };
  const content = [
    drawField(box, shares, levels, y, values, bands),
    drawColorBar(bands, bar, labelOf(name, variables[name]), sizeOf(options)[0] - 10),
  ];
  const contours = readContours(options.contours, name);
  const notes = levels.areNominal ? ['nominal levels, without terrain'] : [];
  if (!contours) return layout.finish(content, notes);

  const lattice: Lattice = {
    columns,
    levels: levels.count,
    value: readValues(plane, contours.variable),
    place: (column, i) => [
      shares[column] * box.width,
      y.share(levels.centre(column, i)) * box.height,
    ],
  };
  const [least, most] = extentInView(lattice.value) ?? [0, 0];
  const thresholds =
    typeof contours.levels === 'number'
      ? d3().ticks(least, most, contours.levels)
      : contours.levels;
  const note = `contours: ${fitLabel(labelOf(contours.variable, variables[contours.variable]), box.width)}`;
  return layout.finish([...content, drawContours(box, lattice, thresholds)], [...notes, note]);
}
