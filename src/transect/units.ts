// The units that vertical coordinates come in.
import { keyword, type Variable } from './dataset.ts';

type Scales = [pattern: RegExp, size: number][];

const PRESSURES: Scales = [
  [/^(pa|pascals?)$/, 1],
  [/^(hpa|hectopascals?|mb|mbars?|millibars?)$/, 100],
  [/^kpa$/, 1000],
  [/^(dbars?|decibars?)$/, 1e4],
  [/^bars?$/, 1e5],
];
const LENGTHS: Scales = [
  [/^(m|gpm|met(er|re)s?)$/, 1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(km|kilomet(er|re)s?)$/, 1000],
  [/^(ft|feet|foot)$/, 0.3048],
];

const sizeIn = (scales: Scales, variable: Pick<Variable, 'attrs'>): number | undefined =>
  scales.find(([pattern]) => pattern.test(keyword(variable, 'units')))?.[1];

/** The pascals in one of its units, if it is a pressure. */
export const pascalsIn = (variable: Pick<Variable, 'attrs'>): number | undefined =>
  sizeIn(PRESSURES, variable);

/** The metres in one of its units, if it is a length. */
export const metresIn = (variable: Pick<Variable, 'attrs'>): number | undefined =>
  sizeIn(LENGTHS, variable);
