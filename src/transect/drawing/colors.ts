// Bands of values, each with a colour, and the bar that explains them.
import { badArgument, checkChoice } from '../../errors/checks.ts';
import { type Axis, type Box, fitLabel } from './axes.ts';
import { d3 } from './d3.ts';
import { type Extent, widen } from './extent.ts';
import { formatNumber, type Label } from './labels.ts';
import { NAME, type SectionOptions } from './section-options.ts';
import { element, INK, type Markup, round, stroke, text, upright } from './svg.ts';

export interface Bands {
  /** One more than there are colours. */
  limits: number[];
  colors: string[];
  ticks: Axis['ticks'];
  /** Whether some values lie below the limits, and whether some lie above. */
  overflows: boolean[];
}

const BANDS = 20;
/** Negative values that are this much smaller than the positive ones, or the reverse, are noise. */
const NOISE = 1e-3;

function interpolator(colors: NonNullable<SectionOptions['colors']>): (share: number) => string {
  const { scaleLinear, schemes } = d3();
  if (typeof colors === 'string') {
    checkChoice(NAME, 'colors', colors, Object.keys(schemes));
    return schemes[colors];
  }
  for (const color of colors) {
    // d3 writes whatever it can read as a colour in this form, and leaves other text as it is.
    const read = scaleLinear<string>().range(['black', color])(1);
    if (!/^rgba?\([\d., ]+\)$/.test(read))
      throw badArgument(NAME, 'each of colors', 'a CSS colour', color, RangeError);
  }
  return scaleLinear<string>()
    .domain(colors.map((_, i) => i / (colors.length - 1)))
    .range(colors);
}

export function makeBands(
  values: Extent,
  { range, colors }: SectionOptions,
  tickCount: number,
): Bands {
  const { scaleLinear, ticks } = d3();
  const [least, most] = range ?? values;
  const reach = Math.max(-least, most);
  const diverges = Math.min(-least, most) > reach * NOISE;
  const wanted = diverges ? [-reach, reach] : widen(values);
  const [low, high] = range ?? scaleLinear().domain(wanted).nice(BANDS).domain();
  const limits = [
    low,
    ...ticks(low, high, BANDS).filter((tick) => tick > low && tick < high),
    high,
  ];
  const colorAt = interpolator(colors ?? (diverges ? 'blueRed' : 'viridis'));
  const shareOf = (value: number): number =>
    diverges ? 0.5 + value / (2 * Math.max(-low, high)) : (value - low) / (high - low);
  // Only limits are labelled, zero among them if it is one.
  const step = limits[2] - limits[1];
  const isRound = (size: number): boolean => /^[125]\.0e/.test(size.toExponential(1));
  const every = [1, 2, 4, 5].find((n) => limits.length / n <= tickCount && isRound(n * step)) ?? 10;
  const isLabelled = (limit: number): boolean =>
    Math.abs(limit / step / every - Math.round(limit / step / every)) < 1e-3;
  return {
    limits,
    colors: limits.slice(1).map((limit, i) => colorAt(shareOf((limit + limits[i]) / 2))),
    ticks: limits.filter(isLabelled).map((limit) => [limit, formatNumber(limit)]),
    overflows: [values[0] < low, values[1] > high],
  };
}

/** Values beyond the limits belong to the outermost bands. */
export function bandOf({ limits }: Bands, value: number): number {
  let band = 0;
  while (band + 2 < limits.length && value >= limits[band + 1]) band++;
  return band;
}

export function drawColorBar(
  { limits, colors, ticks, overflows }: Bands,
  box: Box,
  label: Label,
  labelX: number,
): Markup {
  const { left, top, width, height } = box;
  const [low, high] = [limits[0], limits[colors.length]];
  const y = (value: number): number => round(top + (height * (high - value)) / (high - low));
  const arrow = (at: number, tip: number, fill: string): Markup =>
    element('path', { d: `M${left} ${at}h${width}l${-width / 2} ${tip}z`, fill, stroke: INK });
  const bands = colors.map((fill, i) =>
    element('path', { d: `M${left} ${y(limits[i])}h${width}V${y(limits[i + 1])}H${left}z`, fill }),
  );
  return element('g', { class: 'color-bar' }, [
    element('g', { 'shape-rendering': 'crispEdges' }, bands),
    ...(overflows[0] ? [arrow(top + height, 10, colors[0])] : []),
    ...(overflows[1] ? [arrow(top, -10, colors[colors.length - 1])] : []),
    stroke(`M${left} ${top}h${width}v${height}h${-width}z`),
    ...ticks.flatMap(([value, content]) => [
      stroke(`M${left + width} ${y(value)}h3`),
      text(left + width + 6, y(value) + 4, 'start', content),
    ]),
    upright(labelX, top + height / 2, fitLabel(label, height + 90)),
  ]);
}
