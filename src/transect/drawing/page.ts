// What a line and a field share: the margins, the horizontal axis and the headings.
import { type Axis, type Box, drawAxes, makeAxis, widestOf } from './axes.ts';
import { type Extent, extentOf, widen } from './extent.ts';
import { describePlace, describeSteps, labelOf } from './labels.ts';
import { isPath, type Plane } from './plane.ts';
import type { SectionOptions } from './section-options.ts';
import { readColumns } from './section.ts';
import { element, INK, type Markup, shorten, text, widthOf } from './svg.ts';

const [TOP, BOTTOM] = [66, 50];

export interface Layout {
  box: Box;
  /** How far across the box each column is. */
  shares: number[];
  /** The SVG of the whole picture. `notes` follow the date. */
  finish(content: Markup[], notes?: string[]): string;
}

export const sizeOf = ({ width = 900, height = 480 }: SectionOptions): [number, number] => [
  Math.round(width),
  Math.round(height),
];

/** How many labels fit beside the plot. */
export const rowsOf = (options: SectionOptions): number =>
  Math.min(20, Math.max(3, (sizeOf(options)[1] - TOP - BOTTOM) / 45));

function drawEnds({ dataset, along }: Plane, name: string, box: Box, count: number): Markup[] {
  if (!isPath(dataset, along)) return [];
  return [0, count - 1].flatMap((index, side) => {
    const place = shorten(describePlace(dataset, name, along, index), box.width / 2, 11);
    const style = { class: 'end-point', 'font-size': 11 };
    return place === ''
      ? []
      : text(box.left + side * box.width, TOP - 7, side ? 'end' : 'start', place, style);
  });
}

/** `right` is the margin on that side. */
export function layOut(
  plane: Plane,
  name: string,
  options: SectionOptions,
  y: Axis,
  right: number,
): Layout {
  const [width, height] = sizeOf(options);
  const left = Math.ceil(36 + widestOf(y.ticks));
  const box = {
    left,
    top: TOP,
    width: width - left - Math.ceil(right),
    height: height - TOP - BOTTOM,
  };
  const { positions, label, format } = readColumns(plane, name);
  const count = Math.min(20, box.width / (format ? 170 : 90));
  const isWhole = label.units === 'index';
  const x = makeAxis(widen(extentOf(positions) as Extent), count, label, { format, isWhole });
  const { title = labelOf(name, plane.dataset.variables[name]).name } = options;

  function finish(content: Markup[], notes: string[] = []): string {
    const room = width - left - 10;
    const subtitle = [describeSteps(plane.dataset, name, plane.chosen), ...notes]
      .filter(Boolean)
      .join(', ');
    const fontSize = widthOf(title, 16) > room ? 12 : 16;
    const attrs = {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: 'img',
      fill: INK,
      'font-family': 'Helvetica, Arial, sans-serif',
      'font-size': 12,
    };
    const { xml } = element('svg', attrs, [
      element('title', {}, shorten(title, 5000)),
      element('rect', { width, height, fill: 'white' }),
      text(left, 22, 'start', shorten(title, room, fontSize), { 'font-size': fontSize }),
      text(left, 40, 'start', shorten(subtitle, room), { fill: '#555' }),
      ...drawEnds(plane, name, box, positions.length),
      ...content,
      drawAxes(box, x, y),
    ]);
    return `${xml}\n`;
  }
  return { box, shares: positions.map(x.share), finish };
}
