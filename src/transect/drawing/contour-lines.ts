// Labelled lines of equal value, which stop at the edge of the data and at missing values.
import { type Box, within } from './axes.ts';
import { d3 } from './d3.ts';
import { formatNumber } from './labels.ts';
import type { Table } from './section.ts';
import { INK, type Markup, round, stroke, text, widthOf } from './svg.ts';

type Point = [x: number, y: number];

export interface Lattice {
  columns: number;
  levels: number;
  value: Table;
  /** In pixels from the box's corner. */
  place: (column: number, level: number) => Point;
}

/** The most characters for the lines, which are written twice. A noisy field is thinned out. */
const BUDGET = 120_000;
const MAX_LABELS = 60;

/** Every `step`th of `count` indices, stretched to include the last. */
function spread(count: number, step: number): number[] {
  const size = Math.min(count, Math.max(2, Math.ceil(count / step)));
  return Array.from({ length: size }, (_, i) =>
    Math.round((i * (count - 1)) / Math.max(1, size - 1)),
  );
}

function trace(
  lattice: Lattice,
  threshold: number,
  columns: number[],
  levels: number[],
): Point[][] {
  const values = levels.flatMap((level) => columns.map((column) => lattice.value(column, level)));
  // d3 outlines areas. Unsmoothed, each corner lies halfway between the two nodes that it parts,
  // which tells the true lines from those that only close an area along an edge or a gap.
  const crossing = ([x, y]: number[]): Point | undefined => {
    const nodes = [Math.floor, Math.ceil].map((toNode) => [
      columns[toNode(x - 0.5)],
      levels[toNode(y - 0.5)],
    ]);
    if (!nodes.flat().every(Number.isInteger)) return undefined;
    const [a, b] = nodes.map(([column, level]) => lattice.value(column, level));
    const [from, to] = nodes.map(([column, level]) => lattice.place(column, level));
    const share = (threshold - a) / (b - a);
    const point: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    return Number.isFinite(point[0] + point[1]) ? point : undefined;
  };
  const areas = d3()
    .contours()
    .size([columns.length, levels.length])
    .smooth(false)
    .contour(values, threshold);
  const lines: Point[][] = [];
  for (const ring of areas.coordinates.flat()) {
    let line: Point[] = [];
    for (const point of [...ring.map(crossing), undefined]) {
      if (point) line.push(point);
      else {
        if (line.length > 1) lines.push(line);
        line = [];
      }
    }
  }
  return lines;
}

const pathOf = (lines: Point[][]): string =>
  lines.map((line) => `M${line.map((point) => point.map(round).join(' ')).join(' ')}`).join('');

/** Each place where the value passes a threshold between two nodes becomes a point of a line. */
function countCrossings(
  { value }: Lattice,
  thresholds: readonly number[],
  columns: number[],
  levels: number[],
): number {
  const rank = (column: number, level: number): number =>
    Number.isNaN(value(column, level))
      ? NaN
      : thresholds.filter((limit) => value(column, level) >= limit).length;
  const ranks = levels.map((level) => columns.map((column) => rank(column, level)));
  let count = 0;
  ranks.forEach((row, j) => {
    row.forEach((here, i) => {
      count +=
        (Math.abs(here - row[i - 1]) || 0) + (j > 0 ? Math.abs(here - ranks[j - 1][i]) || 0 : 0);
    });
  });
  return count;
}

/** The finest part of the lattice whose lines fit the budget. */
function thinOut(lattice: Lattice, thresholds: readonly number[], box: Box): [number[], number[]] {
  const pointSize = `${box.width}.0 ${box.height}.0 M`.length;
  for (let [across, up] = [1, 1]; ;) {
    const [columns, levels] = [spread(lattice.columns, across), spread(lattice.levels, up)];
    if (countCrossings(lattice, thresholds, columns, levels) * pointSize <= BUDGET)
      return [columns, levels];
    if (columns.length > levels.length) across *= 2;
    else up *= 2;
  }
}

function drawLabels(box: Box, thresholds: readonly number[], traced: Point[][][]): Markup[] {
  const taken: Point[] = [];
  const isFree = ([x, y]: Point): boolean =>
    taken.every(([otherX, otherY]) => Math.abs(x - otherX) > 45 || Math.abs(y - otherY) > 14);
  return traced.flatMap((lines, i) =>
    lines.flatMap((line) => {
      const content = formatNumber(thresholds[i]);
      const margin = widthOf(content, 10) / 2 + 2;
      const shown = line.filter(
        ([x, y]) => x > margin && x < box.width - margin && y > 7 && y < box.height - 7,
      );
      const isLong = shown.some(([x, y]) => Math.hypot(x - shown[0][0], y - shown[0][1]) > 50);
      if (!isLong || taken.length >= MAX_LABELS) return [];
      const spot = [0.5, 0.3, 0.7, 0.15, 0.85]
        .map((share) => shown[Math.floor(share * shown.length)])
        .find(isFree);
      if (!spot) return [];
      taken.push(spot);
      const style = {
        'font-size': 10,
        fill: INK,
        stroke: 'white',
        'stroke-width': 2.5,
        'stroke-linejoin': 'round',
        'paint-order': 'stroke',
      };
      return [text(spot[0], spot[1] + 3.5, 'middle', content, style)];
    }),
  );
}

export function drawContours(box: Box, lattice: Lattice, thresholds: readonly number[]): Markup {
  const [columns, levels] = thinOut(lattice, thresholds, box);
  const traced = thresholds.map((threshold) => trace(lattice, threshold, columns, levels));
  const paths = traced.flatMap((lines, i) => {
    const style = {
      'stroke-width': 0.8,
      'stroke-dasharray': thresholds[i] < 0 ? '4 3' : undefined,
    };
    // A pale edge keeps a line visible on the darkest colours.
    const edge = { stroke: 'white', 'stroke-width': 2, 'stroke-opacity': 0.4 };
    return lines.length > 0 ? [edge, style].map((attrs) => stroke(pathOf(lines), attrs)) : [];
  });
  return within(box, 'contours', [...paths, ...drawLabels(box, thresholds, traced)]);
}
