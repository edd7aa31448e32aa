// The frame of a plot, and the scales that map numbers into it.
import { d3 } from './d3.ts';
import type { Extent } from './extent.ts';
import { formatNumber, type Label } from './labels.ts';
import { element, type Markup, round, shorten, stroke, text, upright, widthOf } from './svg.ts';

/** In pixels. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Axis {
  /** From a value to a share of the box, measured from its left or its top. */
  share: (value: number) => number;
  ticks: [value: number, text: string][];
  label: Label;
}

export interface AxisRules {
  isLogarithmic?: boolean;
  isWhole?: boolean;
  format?: ((value: number) => string) | undefined;
}

/** The roundest values come first, and the others fill the gaps that have room for them. */
function logTicks(ends: Extent, share: Axis['share'], count: number): number[] {
  const [first, last] = ends.map((end) => Math.floor(Math.log10(end))).sort((a, b) => a - b);
  const chosen: number[] = [];
  for (const factor of [1, 5, 2, 3, 7]) {
    for (let power = last; power >= first; power--) {
      const value = Number(`${factor}e${power}`);
      const hasRoom = chosen.every((other) => Math.abs(share(other) - share(value)) > 0.45 / count);
      if (hasRoom && Math.abs(share(value) - 0.5) <= 0.5 + 1e-9) chosen.push(value);
    }
  }
  return chosen.sort((a, b) => a - b);
}

/** `ends` are the values at the left or the top, and at the other side. */
export function makeAxis(ends: Extent, count: number, label: Label, rules: AxisRules = {}): Axis {
  const { scaleLinear, scaleLog, ticks } = d3();
  const { isLogarithmic = false, isWhole = false, format = formatNumber } = rules;
  const scale = (isLogarithmic ? scaleLog() : scaleLinear()).domain(ends);
  const share = (value: number): number => scale(value);
  const isWide = isLogarithmic && Math.max(...ends) > 4 * Math.min(...ends);
  const values = isWide ? logTicks(ends, share, count) : ticks(...ends, Math.max(2, count));
  const kept = values.filter((value) => !isWhole || Number.isInteger(value));
  return { share, label, ticks: kept.map((value) => [value, format(value)]) };
}

/** A long name gives way to the units. */
export function fitLabel({ name, units }: Label, room: number): string {
  const end = units === '' ? '' : ` (${shorten(units, room * 0.7)})`;
  return shorten(name, room - widthOf(end)) + end;
}

export const widestOf = (ticks: Axis['ticks']): number =>
  Math.max(0, ...ticks.map(([, content]) => widthOf(content)));

export function drawAxes({ left, top, width, height }: Box, x: Axis, y: Axis): Markup {
  const bottom = top + height;
  return element('g', { class: 'axes' }, [
    stroke(`M${left} ${top}h${width}v${height}h${-width}z`),
    ...x.ticks.flatMap(([value, content]) => {
      const at = round(left + x.share(value) * width);
      return [stroke(`M${at} ${bottom}v5`), text(at, bottom + 19, 'middle', content)];
    }),
    ...y.ticks.flatMap(([value, content]) => {
      const at = round(top + y.share(value) * height);
      return [stroke(`M${left} ${at}h-5`), text(left - 8, at + 4, 'end', content)];
    }),
    text(left + width / 2, bottom + 39, 'middle', fitLabel(x.label, width + 60)),
    upright(18, top + height / 2, fitLabel(y.label, height + 90)),
  ]);
}

/** Shows its content only within the box, whose corner is the content's origin. */
export const within = (
  { left, top, width, height }: Box,
  name: string,
  content: Markup[],
): Markup =>
  element('svg', { class: name, x: left, y: top, width, height, overflow: 'hidden' }, content);
