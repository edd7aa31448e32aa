// What a variable or a dimension stands for: by the CF conventions, or failing those by its name.
import { type Dataset, findVariable, keyword, type Variable } from './dataset.ts';

type Attributed = Pick<Variable, 'attrs'>;

export type Angle = 'longitude' | 'latitude';
export const ANGLES: readonly Angle[] = ['longitude', 'latitude'];

/** The units of a longitude or latitude. */
export type AngleUnits = 'degrees' | 'radians';

/** `degrees_east`, `degreeN`, `degrees longitude`, `decimal degrees`, `°E` and the like. */
const DEGREES = /^(?:(?:decimal|arc|angular)[_ ]?)?(?:deg(?:rees?|s)?\.?|°)[_ -]*\(?([a-z]*)\)?$/;
const DIRECTIONS = {
  longitude: /^(e|east|lon|long|longitude)$/,
  latitude: /^(n|north|lat|latitude)$/,
};
/** Such as `lon`, `nav_lon`, `XLONG_U`, `clon` and `lonCell`, but not `along` or `relative`. */
const NAMES = {
  longitude: /(^|_)([b-z]|geo|grid|nav|sr)?lon(g|gitude)?s?($|_|\d|cell|vertex|edge|[a-z]$)/i,
  latitude: /(^|_)([b-z]|geo|grid|nav|sr)?lat(itude)?s?($|_|\d|cell|vertex|edge|[a-z]$)/i,
};
const TIME = /(^|_|^x)times?($|_|\d)|^t$/i;
const VERTICAL = /lev|layer|height|depth|^alt|^pres|^sigma|bottom_top|^s_(rho|w)$|^n?z[a-z]?$/i;

export function angleUnitsOf(variable: Attributed): AngleUnits | undefined {
  const units = keyword(variable, 'units');
  if (/^rad(ians?)?([_ ](east|north))?$/.test(units)) return 'radians';
  const direction = DEGREES.exec(units)?.[1];
  const isAngle =
    direction === '' || ANGLES.some((angle) => DIRECTIONS[angle].test(direction ?? ''));
  return isAngle ? 'degrees' : undefined;
}

export const hasNoUnits = (variable: Attributed): boolean =>
  /^(|1|-|none|unitless)$/.test(keyword(variable, 'units'));

/** Whether it is a longitude or latitude about a rotated pole, rather than a true one. */
export const isRotated = (name: string, variable: Attributed): boolean =>
  /^grid_l/.test(keyword(variable, 'standard_name')) ||
  /rotated/.test(keyword(variable, 'long_name')) ||
  (/^s?rl(on|at)$/i.test(name) && keyword(variable, 'standard_name') === '');

/** The angle that its units or its standard name declare it to be. */
export function declaredAngle(variable: Attributed): Angle | undefined {
  const direction = DEGREES.exec(keyword(variable, 'units'))?.[1] ?? '';
  const mayBeAngle = hasNoUnits(variable) || angleUnitsOf(variable) !== undefined;
  return (
    ANGLES.find((angle) => DIRECTIONS[angle].test(direction)) ??
    ANGLES.find((angle) => mayBeAngle && keyword(variable, 'standard_name') === angle)
  );
}

/** The angle that it is declared to be, or that its names suggest. It may be a rotated one. */
export function angleOf(name: string, variable: Attributed): Angle | undefined {
  const declared = declaredAngle(variable);
  if (declared ?? (!hasNoUnits(variable) && !angleUnitsOf(variable))) return declared;
  const titles = `${keyword(variable, 'standard_name')},${keyword(variable, 'long_name')}`;
  return (
    ANGLES.find((angle) => NAMES[angle].test(name)) ??
    ANGLES.find((angle) => new RegExp(`(^|,)(grid_|rotated )?${angle}`).test(titles))
  );
}

/** A full turn in the variable's units, if it is a longitude. */
export function longitudeTurn(name: string, variable: Attributed): number | undefined {
  const units = angleUnitsOf(variable);
  if ((units ? angleOf(name, variable) : declaredAngle(variable)) !== 'longitude') return undefined;
  return units === 'radians' ? 2 * Math.PI : 360;
}

/** Whether a dimension or a variable of this name stands for time. */
export function isTime(dataset: Dataset, name: string): boolean {
  const variable = findVariable(dataset, name);
  const isMarked =
    variable && (keyword(variable, 'axis') === 't' || / since /.test(keyword(variable, 'units')));
  return isMarked === true || TIME.test(name);
}

export const isMarkedVertical = (variable: Attributed): boolean =>
  keyword(variable, 'axis') === 'z' || 'positive' in variable.attrs;

/** Whether a dimension or a variable of this name stands for height, depth or pressure. */
export function isVertical(dataset: Dataset, name: string): boolean {
  const variable = findVariable(dataset, name);
  return (variable !== undefined && isMarkedVertical(variable)) || VERTICAL.test(name);
}
