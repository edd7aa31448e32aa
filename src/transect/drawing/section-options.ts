import { badArgument, checkInteger, checkNumber, checkOptions } from '../../errors/checks.ts';
import { checkName, isNames, isRecord } from '../dataset.ts';

/** A colour scale. The last four diverge from their middle. */
export type ColorScheme =
  | 'viridis'
  | 'cividis'
  | 'inferno'
  | 'magma'
  | 'plasma'
  | 'turbo'
  | 'blues'
  | 'blueRed'
  | 'brownGreen'
  | 'purpleOrange'
  | 'spectral';

/** Which contour lines `drawSection` draws. */
export interface ContourOptions {
  /** The default is the variable that is drawn. */
  variable?: string | undefined;
  /** The values of the lines, or about how many to draw, up to 100. The default is 10. */
  levels?: number | readonly number[] | undefined;
}

/** Options of `drawSection`. */
export interface SectionOptions {
  /** The vertical coordinate, which may hold the edges between levels, or the vertical dimension. */
  vertical?: string | undefined;
  /** An index for each other dimension, such as `{ time: 0 }`. Negative ones count from the end. */
  select?: Readonly<Record<string, number>> | undefined;
  /** The lowest and the highest value of the colour scale, or of a line's axis. */
  range?: readonly [number, number] | undefined;
  /** The ends of the vertical axis, in the coordinate's units and in either order. */
  verticalRange?: readonly [number, number] | undefined;
  /** A scale's name, or CSS colours from low to high. The default is `'viridis'`, or for a field with both signs `'blueRed'`. */
  colors?: ColorScheme | readonly string[] | undefined;
  /** Contour lines: `true` for this variable, the name of another, the lines' values, or both. */
  contours?: boolean | string | readonly number[] | ContourOptions | undefined;
  /** The default is the variable's long name. */
  title?: string | undefined;
  /** In pixels, at least 320. The default is 900. */
  width?: number | undefined;
  /** In pixels, at least 200. The default is 480. */
  height?: number | undefined;
}

export const NAME = 'drawSection';
const MAX_CONTOURS = 100;

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => Number.isFinite(item));

function checkEnds(param: string, ends: unknown, isOrdered: boolean): void {
  if (ends === undefined) return;
  if (!isNumbers(ends) || ends.length !== 2)
    throw badArgument(NAME, param, 'two finite numbers', ends);
  if (isOrdered ? ends[0] < ends[1] : ends[0] !== ends[1]) return;
  const expected = isOrdered ? 'a low value and then a higher one' : 'two different values';
  throw new RangeError(`${NAME}: ${param} must be ${expected}, got [${ends.join(', ')}]`);
}

export function checkSectionOptions(options: SectionOptions): void {
  checkOptions(NAME, options);
  const { vertical, select, range, verticalRange, colors, title, width, height } = options;
  if (vertical !== undefined) checkName(NAME, 'vertical', vertical);
  if (select !== undefined && !isRecord(select)) {
    throw badArgument(NAME, 'select', 'an object such as { time: 0 }', select);
  }
  checkEnds('range', range, true);
  checkEnds('verticalRange', verticalRange, false);
  if (
    colors !== undefined &&
    typeof colors !== 'string' &&
    !(isNames(colors) && colors.length > 1)
  ) {
    throw badArgument(NAME, 'colors', 'the name of a scale, or two colours or more', colors);
  }
  if (title !== undefined && typeof title !== 'string')
    throw badArgument(NAME, 'title', 'a string', title);
  if (width !== undefined) checkNumber(NAME, 'width', width, 320);
  if (height !== undefined) checkNumber(NAME, 'height', height, 200);
}

export interface Contours {
  variable: string;
  levels: number | readonly number[];
}

/** The option `contours` in its longest form. `name` is the variable that is drawn. */
export function readContours(given: unknown, name: string): Contours | undefined {
  if (given === undefined || given === false) return undefined;
  let long = given;
  if (given === true) long = {};
  else if (typeof given === 'string') long = { variable: given };
  else if (Array.isArray(given)) long = { levels: given };
  if (!isRecord(long)) {
    throw badArgument(NAME, 'contours', 'true, a name, numbers or { variable, levels }', given);
  }
  const { variable = name, levels = 10 } = long;
  checkName(NAME, 'contours.variable', variable);
  if (!isNumbers(levels)) checkInteger(NAME, 'contours.levels', levels, 1);
  const count = isNumbers(levels) ? levels.length : (levels as number);
  if (count > MAX_CONTOURS) {
    throw badArgument(NAME, 'the number of contours', `at most ${MAX_CONTOURS}`, count, RangeError);
  }
  return { variable, levels: levels as Contours['levels'] };
}
