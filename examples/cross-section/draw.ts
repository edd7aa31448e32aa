// From the rectangles of a cross-section to SVG.
import { groupBy, minmax, range } from 'iterloom';
import type { Section } from './section.ts';

const [WIDTH, HEIGHT] = [900, 480];
const [LEFT, RIGHT, TOP, BOTTOM] = [75, 790, 70, 405];
const [BAR_LEFT, BAR_WIDTH] = [810, 16];

/** From dark to light, so that the order survives in grey and for colour-blind readers. */
const COLOURS = [
  [24, 22, 78],
  [88, 44, 146],
  [176, 62, 128],
  [238, 116, 76],
  [250, 190, 78],
  [252, 246, 180],
];

type Scale = (value: number) => number;

/** Maps the range `from` onto `to`, rounded to a tenth of a pixel. */
const scale =
  (from: readonly number[], to: readonly number[]): Scale =>
  (value) =>
    Math.round(10 * (to[0] + ((value - from[0]) / (from[1] - from[0] || 1)) * (to[1] - to[0]))) /
    10;

function colourAt(share: number): string {
  const place = share * (COLOURS.length - 1);
  const i = Math.min(Math.floor(place), COLOURS.length - 2);
  const mixed = COLOURS[i].map((part, j) => part + (COLOURS[i + 1][j] - part) * (place - i));
  return `rgb(${mixed.map(Math.round).join()})`;
}

/** At most about `count` round numbers, from at or below `low` to above `high`. */
function roundNumbers([low, high]: readonly number[], count: number): number[] {
  const rough = Math.max(high - low, Math.abs(high) * 1e-6) / count || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const multiples = range(Math.floor(low / step), Math.floor(high / step) + 2);
  return Array.from(multiples, (multiple) => Number((multiple * step).toPrecision(12)));
}

const ticks = (extent: readonly number[]): number[] =>
  roundNumbers(extent, 10).filter((tick) => extent[0] <= tick && tick <= extent[1]);

const escape = (content: string): string =>
  content.replace(/\p{Cc}/gu, ' ').replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const text = (x: number, y: number, anchor: string, content: string | number, more = ''): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}"${more}>${escape(String(content))}</text>`;

const upright = (x: number, content: string): string =>
  text(0, 0, 'middle', content, ` transform="translate(${x} ${(TOP + BOTTOM) / 2}) rotate(-90)"`);

const line = (path: string, more = ''): string =>
  `<path d="${path}" fill="none" stroke="#333"${more}/>`;

function colourBar(limits: number[], colours: string[], label: string): string[] {
  const y = scale([0, colours.length], [BOTTOM, TOP]);
  const every = Math.ceil(limits.length / 12);
  return [
    ...colours.map(
      (colour, i) =>
        `<path fill="${colour}" d="M${BAR_LEFT} ${y(i)}h${BAR_WIDTH}V${y(i + 1)}H${BAR_LEFT}z"/>`,
    ),
    line(`M${BAR_LEFT} ${TOP}h${BAR_WIDTH}V${BOTTOM}H${BAR_LEFT}z`),
    ...limits.flatMap((limit, i) =>
      i % every ? [] : text(BAR_LEFT + BAR_WIDTH + 5, y(i) + 4, 'start', limit),
    ),
    upright(WIDTH - 12, label),
  ];
}

/** Marks the path's own points, as far as their labels have room. */
function markStops({ stops }: Section, x: Scale): string[] {
  let free = -Infinity;
  return stops.flatMap(({ point, distance }) => {
    const label = point.join(', ');
    const half = 2.9 * label.length;
    if (x(distance) - half < free) return [];
    free = x(distance) + half;
    return [
      line(`M${x(distance)} ${TOP - 5}V${BOTTOM}`, ' stroke-opacity=".5" stroke-dasharray="3 3"'),
      text(x(distance), TOP - 9, 'middle', label, ' font-size="9"'),
    ];
  });
}

export function drawSection(section: Section, credit: string): string {
  const { tiles, stops, labels, downwards } = section;
  const distances = [0, stops[stops.length - 1].distance];
  const heights = minmax(tiles.flatMap((tile) => tile.heights));
  const x = scale(distances, [LEFT, RIGHT]);
  const y = scale(heights, downwards ? [TOP, BOTTOM] : [BOTTOM, TOP]);
  const limits = roundNumbers(minmax(tiles.map((tile) => tile.value)), 24);
  const colours = limits.slice(1).map((_, i) => colourAt((i + 0.5) / (limits.length - 1)));

  // One path for each colour keeps the file small.
  const bands = groupBy(tiles, ({ value }) =>
    Math.max(
      0,
      limits.findLastIndex((limit) => limit <= value),
    ),
  );
  const field = [...bands].map(([band, members]) => {
    const outlines = members.map(
      ({ distances: [left, right], heights: [low, high] }) =>
        `M${x(left)} ${y(low)}H${x(right)}V${y(high)}H${x(left)}z`,
    );
    return `<path fill="${colours[band]}" d="${outlines.join('')}"/>`;
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}" font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    text(LEFT, 30, 'start', `Cross-section of ${labels.value}`, ' font-size="16"'),
    '<g id="field" shape-rendering="crispEdges">',
    ...field,
    '</g>',
    ...markStops(section, x),
    line(`M${LEFT} ${TOP}H${RIGHT}V${BOTTOM}H${LEFT}z`),
    ...ticks(distances).flatMap((tick) => [
      line(`M${x(tick)} ${BOTTOM}v5`),
      text(x(tick), BOTTOM + 19, 'middle', tick),
    ]),
    ...ticks(heights).flatMap((tick) => [
      line(`M${LEFT} ${y(tick)}h-5`),
      text(LEFT - 9, y(tick) + 4, 'end', tick),
    ]),
    text((LEFT + RIGHT) / 2, BOTTOM + 40, 'middle', labels.distance),
    upright(22, labels.height),
    '<g id="scale" shape-rendering="crispEdges">',
    ...colourBar(limits, colours, labels.value),
    '</g>',
    text(LEFT, HEIGHT - 12, 'start', credit, ' font-size="10" fill="#555"'),
    '</svg>\n',
  ].join('\n');
}
