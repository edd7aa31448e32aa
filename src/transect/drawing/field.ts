// Paints the values in upright strips. A stroke takes a few bytes where a cell's outline would take
// thirty, and the number of strips limits the size of the picture, however noisy the field is.
import { type Axis, type Box, within } from './axes.ts';
import { bandOf, type Bands } from './colors.ts';
import type { Levels, Table } from './section.ts';
import { element, type Markup, stroke } from './svg.ts';

const MAX_STRIPS = 800;
/** Heights are whole numbers up to this, which keeps them short. */
const ROWS = 999;
const GROUND = '#6f6a64';

/** The column that a strip shows, and how far the strip lies towards the neighbouring one. */
interface Place {
  column: number;
  neighbour: number;
  share: number;
}

type Run = [top: number, bottom: number, color: string];

function placeStrips(shares: number[], count: number): Place[] {
  const order = [...shares.keys()].sort((a, b) => shares[a] - shares[b]);
  let next = 0;
  return Array.from({ length: count }, (_, strip) => {
    const at = (strip + 0.5) / count;
    while (next < order.length - 1 && shares[order[next]] < at) next++;
    const [before, after] = [order[Math.max(0, next - 1)], order[next]];
    const share = before === after ? 0 : (at - shares[before]) / (shares[after] - shares[before]);
    return share < 0.5
      ? { column: before, neighbour: after, share }
      : { column: after, neighbour: before, share: 1 - share };
  });
}

/** Values are those of one column, but heights slope from each to the next. */
function rowsAt({ column, neighbour, share }: Place, levels: Levels, y: Axis): number[][] {
  return Array.from({ length: levels.count }, (_, level) =>
    levels.edges
      .map((edge) => {
        const [here, there] = [edge(column, level), edge(neighbour, level)];
        const height = Number.isFinite(there) ? here + share * (there - here) : here;
        return Math.round(ROWS * Math.min(1, Math.max(0, y.share(height))));
      })
      .sort((a, b) => a - b),
  );
}

function runsOf(
  rows: number[][],
  colorAt: (level: number) => string | undefined,
  hasGround: boolean,
): Run[] {
  const placed = [...rows.keys()]
    .filter((level) => !Number.isNaN(rows[level][0] + rows[level][1]))
    .sort((a, b) => rows[a][0] - rows[b][0] || rows[a][1] - rows[b][1]);
  if (placed.length === 0) return [];
  const runs: Run[] = [];
  const add = (top: number, bottom: number, color: string | undefined): void => {
    if (color === undefined || top === bottom) return;
    const last = runs.at(-1);
    if (last?.[1] === top && last[2] === color) last[1] = bottom;
    else {
      // Without an overlap, a viewer that smooths edges would show a seam.
      if (last?.[1] === top) last[1] = Math.min(top + 2, bottom);
      runs.push([top, bottom, color]);
    }
  };
  const isWhole = hasGround && placed.length === rows.length;
  if (isWhole) add(0, rows[placed[0]][0], 'white');
  for (const level of placed) add(rows[level][0], rows[level][1], colorAt(level));
  if (isWhole) add(rows[placed[placed.length - 1]][1], ROWS, GROUND);
  return runs;
}

/** It shows wherever nothing is painted. No colour scale has stripes. */
function hatching({ width, height }: Box): Markup {
  const gap = Math.ceil(Math.max(7, (width + height) / 400));
  const lines = Array.from(
    { length: Math.ceil((width + height) / gap) },
    (_, i) => `M${i * gap} 0l${-height} ${height}`,
  );
  return element('g', { class: 'missing' }, [
    element('rect', { width, height, fill: '#ddd' }),
    stroke(lines.join(''), { stroke: '#999' }),
  ]);
}

/** `shares` tell how far across the box each column is. */
export function drawField(
  box: Box,
  shares: number[],
  levels: Levels,
  y: Axis,
  values: Table,
  bands: Bands,
): Markup {
  const count = Math.min(MAX_STRIPS, box.width);
  const pens = new Map<string, { strip: number; row: number; moves: string[] }>();
  placeStrips(shares, count).forEach((place, strip) => {
    const colorAt = (level: number): string | undefined => {
      const value = values(place.column, level);
      return Number.isNaN(value) ? undefined : bands.colors[bandOf(bands, value)];
    };
    for (const [top, bottom, color] of runsOf(
      rowsAt(place, levels, y),
      colorAt,
      levels.followsTerrain,
    )) {
      const pen = pens.get(color) ?? { strip: 0, row: 0, moves: [] };
      pen.moves.push(`m${strip - pen.strip} ${top - pen.row}v${bottom - top}`.replace(' -', '-'));
      pens.set(color, { ...pen, strip, row: bottom });
    }
  });
  const transform = `scale(${box.width / count} ${box.height / ROWS}) translate(.5)`;
  const paths = [...pens].map(([color, { moves }]) =>
    element('path', {
      class: color === GROUND ? 'ground' : undefined,
      stroke: color,
      d: moves.join(''),
    }),
  );
  // Strips overlap a little, or a viewer that smooths edges would show the stripes through them.
  const style = { fill: 'none', 'stroke-width': 1.2, 'shape-rendering': 'crispEdges' };
  return within(box, 'plot', [
    hatching(box),
    element('g', { class: 'field', transform, ...style }, paths),
  ]);
}
