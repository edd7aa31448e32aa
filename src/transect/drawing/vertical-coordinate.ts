// Which variable says how high each level is, and which way is up.
import { listedCoordinates } from '../coordinates-attribute.ts';
import { type Dataset, findVariable, keyword, type Variable } from '../dataset.ts';
import { computeLevels } from '../levels/compute-levels.ts';
import { isMarkedVertical } from '../roles.ts';
import { metresIn, pascalsIn } from '../units.ts';
import { toNumbers } from '../values.ts';

export type Named = [key: string, variable: Variable];

const HEIGHTS =
  /^(altitude|height|depth|geopotential_height|air_pressure|sea_water_pressure)($|_above|_below)/;
/** As WRF has it. */
const GRAVITY = 9.81;

export function isHeightLike(key: string, variable: Variable): boolean {
  if (HEIGHTS.test(keyword(variable, 'standard_name'))) return true;
  // A flux or a vertical velocity has `positive` too, but not these units.
  const hasUnits = (metresIn(variable) ?? pascalsIn(variable)) !== undefined;
  const isNamed = /^(z|p|hhl|zg|z_\w+|alt(itude)?|height\w*|g?dept\w*|pres(sure)?)$/i.test(key);
  return hasUnits && (isMarkedVertical(variable) || isNamed);
}

/** Whether it has a value for each level, or each edge between levels, and at most each column. */
export function fitsLevels(
  { dims, shape }: Variable,
  field: Variable,
  along: string,
  level: string,
): boolean {
  const own = dims.filter((dim) => dim !== along);
  const levels = field.shape[field.dims.indexOf(level)];
  return own.length === 1 && (own[0] === level || shape[dims.indexOf(own[0])] === levels + 1);
}

function fromFormula(dataset: Dataset, coord: string): Named[] {
  let name = 'height';
  while (
    Object.entries(dataset.variables).some(([key, { dims }]) => key === name || dims.includes(name))
  )
    name += '_';
  try {
    return [[name, computeLevels(dataset, { name, coord }).variables[name]]];
  } catch (error) {
    // Without all its terms, the coordinate is drawn as it is, under its own name.
    if ((error as Error).name === 'RangeError') return [];
    throw error;
  }
}

/** WRF stores the heights between its levels as a geopotential in two parts. */
function fromGeopotential(dataset: Dataset): Named[] {
  const [change, base] = ['PH', 'PHB'].map((key) => findVariable(dataset, key));
  if (!change || String(change.dims) !== String(base?.dims)) return [];
  const data = Float64Array.from(
    toNumbers(change.data),
    (value, i) => (value + Number(base?.data[i])) / GRAVITY,
  );
  return [['height', { ...change, data, attrs: { units: 'm', positive: 'up' } }]];
}

/** `undefined` if the levels have only their indices. */
export function findVertical(
  dataset: Dataset,
  name: string,
  along: string,
  level: string,
): Named | undefined {
  const field = dataset.variables[name];
  const fits = ([, variable]: Named): boolean => fitsLevels(variable, field, along, level);
  const all = Object.entries(dataset.variables).filter((entry) => entry[0] !== name && fits(entry));
  const names = listedCoordinates(field);
  const listed = all.filter(([key]) => names.includes(key));
  const axis = all.filter(([key]) => key === level);
  const isHeight = (entry: Named): boolean => isHeightLike(...entry);
  const varies = ([, { dims }]: Named): boolean => dims.includes(along);
  // One that follows the terrain is best. An unlisted one is no better than true heights of its own.
  return (
    listed.filter(isHeight).find(varies) ??
    [...axis, ...listed]
      .flatMap(([key, { attrs }]) => ('formula_terms' in attrs ? fromFormula(dataset, key) : []))
      .find(fits) ??
    [...axis, ...listed].find((entry) => isHeight(entry) || pascalsIn(entry[1]) !== undefined) ??
    axis.find(([, variable]) => metresIn(variable) !== undefined) ??
    fromGeopotential(dataset).find(fits) ??
    all.filter(isHeight).find(varies) ??
    all.find(isHeight) ??
    axis.at(0) ??
    listed.find(([, variable]) => isMarkedVertical(variable))
  );
}

/** Whether the values of a coordinate, or the indices that stand in for one, grow towards the ground. */
export function growsDownwards([key, variable]: Named): boolean {
  const names = `${key} ${keyword(variable, 'standard_name')} ${keyword(variable, 'long_name')}`;
  // Pressure and its shares grow downwards, whatever else a file says of them.
  if (pascalsIn(variable) !== undefined || /atmosphere_.*sigma/.test(names)) return true;
  // Negative numbers are heights below the surface, even where they are called depths.
  const values = toNumbers(variable.data);
  if (values.some((value) => value < 0) && !values.some((value) => value > 0)) return false;
  const positive = keyword(variable, 'positive');
  if (positive !== '') return positive === 'down';
  if (/dept/i.test(names)) return true;
  // WRF and ROMS number their levels from the bottom, and most other models from the top.
  if (/bottom_top|^s_(rho|w) |height|altitude|potential.temperature|atmosphere_ln/i.test(names))
    return false;
  return metresIn(variable) === undefined && keyword(variable, 'units') !== 'k';
}
