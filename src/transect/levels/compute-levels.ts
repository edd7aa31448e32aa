import { checkOptions, describe } from '../../errors/checks.ts';
import { listedCoordinates, withCoordinates } from '../coordinates-attribute.ts';
import {
  type Attributes,
  checkDataset,
  checkName,
  type Dataset,
  findVariable,
  listNames,
  product,
  requireVariable,
  type Variable,
} from '../dataset.ts';
import { axesWithin, locator, type Shaped, strideOf } from '../layout.ts';
import { isTime } from '../roles.ts';
import { metresIn, pascalsIn } from '../units.ts';
import { toNumbers } from '../values.ts';
import { type Formula, FORMULAS, type Terms } from './formulas.ts';
import { checkCounted, chooseFormula, readSources, termVariables } from './terms.ts';

/** Options of `computeLevels`. */
export interface ComputeLevelsOptions {
  /** The name of the new variable. */
  name: string;
  /** The parametric coordinate. The default is the only variable that has `formula_terms`. */
  coord?: string | undefined;
  /**
   * For each term, a variable's name or a number, such as `{ ps: 'PS', p0: 100000 }`, or text in
   * the form of `formula_terms`. They add to those of that attribute, and override them.
   */
  terms?: Readonly<Record<string, string | number>> | string | undefined;
  /** The formula's standard name, if neither the coordinate's own nor the terms tell it. */
  formula?: string | undefined;
}

const NAME = 'computeLevels';

function findParametric({ variables }: Dataset): string {
  const bounds = Object.values(variables).map(({ attrs }) => attrs.bounds);
  const found = Object.keys(variables).filter(
    (key) => 'formula_terms' in variables[key].attrs && !bounds.includes(key),
  );
  if (found.length === 1) return found[0];
  const problem = found.length > 0 ? `${listNames(found)} have` : 'no variable has';
  throw new TypeError(`${NAME}: coord must be given, since ${problem} formula_terms`);
}

/** Time, level, then the others in the order of the term that has most. */
function orderDims(dataset: Dataset, levelDims: string[], terms: Variable[]): string[] {
  const largestFirst = terms.toSorted((a, b) => b.dims.length - a.dims.length);
  const all = largestFirst.flatMap(({ dims }) => dims);
  // A time may be called anything, such as `month`, but the data then has it before the levels.
  const leads = (dim: string): boolean =>
    largestFirst[0].dims.length > 1 &&
    Object.values(dataset.variables).some(
      ({ dims }) => dims[0] === dim && dims.length > 2 && dims[1] === levelDims[0],
    );
  const times = all.filter((dim) => isTime(dataset, dim));
  return [
    ...new Set([...times, ...(times.length > 0 ? [] : all.filter(leads)), ...levelDims, ...all]),
  ];
}

function evaluate(
  formula: Formula,
  terms: Map<string, Variable>,
  result: Shaped,
  levelDim: string | undefined,
  factorOf: (term: string, variable: Variable) => number,
): Float64Array {
  const data = new Float64Array(product(result.shape));
  const rowSize = result.shape.at(-1) ?? 1;
  const levelStride = levelDim === undefined ? Infinity : strideOf(result, levelDim);
  const levels = levelDim === undefined ? 1 : result.shape[result.dims.indexOf(levelDim)];
  const readers = [...terms].map(([term, variable]) => ({
    term,
    values: toNumbers(variable.data),
    factor: factorOf(term, variable),
    locate: locator(variable, result),
    stride: axesWithin(variable, result).at(-1)?.stride ?? 0,
    start: 0,
  }));
  const cell: Terms = {};
  for (let row = 0; row < data.length; row += rowSize) {
    for (const reader of readers) reader.start = reader.locate(row);
    for (let i = 0; i < rowSize; i++) {
      for (const { term, values, factor, start, stride } of readers) {
        cell[term] = values[start + i * stride] * factor;
      }
      cell.k = (Math.floor((row + i) / levelStride) % levels) + 1;
      data[row + i] = formula.compute(cell);
    }
  }
  return data;
}

function attributesFor(formula: Formula, coordinate: Variable, data: Float64Array): Attributes {
  if (formula.gives === 'pressure') {
    return { standard_name: 'air_pressure', long_name: 'pressure', positive: 'down' };
  }
  // That formula ends at `depth` itself, so it has whichever sign the file gives to depths.
  const isDepth =
    FORMULAS.ocean_double_sigma_coordinate.includes(formula) && !data.some((value) => value < 0);
  if (isDepth) return { long_name: 'depth', positive: 'down' };
  const { computed_standard_name: standard } = coordinate.attrs;
  return { ...(standard ? { standard_name: standard } : {}), long_name: 'height', positive: 'up' };
}

/**
 * Adds the pressure or height of a model's own levels, from a coordinate's `formula_terms`. It knows
 * every parametric vertical coordinate of the CF conventions. In the ocean, heights are negative.
 * The new variable has time first, then the levels, then the horizontal dimensions, and each variable
 * that has all of these lists it in `coordinates`. It works before or after a cut.
 *
 * Terms are converted to the units of the surface pressure, the orography or the depth. Throws a
 * `RangeError` if `name` is in use, if a term is missing, or if the formula is unknown.
 *
 * Memory: one double for each cell of the result. The other variables share their data.
 *
 * @example
 * ```ts
 * import { computeLevels } from 'iterloom/transect';
 *
 * const attrs = { standard_name: 'atmosphere_sigma_coordinate', formula_terms: 'sigma: lev ps: ps' };
 * const lev = { dims: ['lev'], shape: [2], data: Float64Array.of(0.5, 1), attrs };
 * const ps = { dims: ['x'], shape: [2], data: Float64Array.of(1000, 520), attrs: { units: 'hPa' } };
 * const { p } = computeLevels({ variables: { lev, ps }, attrs: {} }, { name: 'p', coord: 'lev' }).variables;
 *
 * p.dims; // => ['lev', 'x']
 * [...p.data]; // => [500, 260, 1000, 520]
 * ```
 */
export function computeLevels(dataset: Dataset, options: ComputeLevelsOptions): Dataset {
  checkOptions(NAME, options);
  const sizes = checkDataset(NAME, dataset);
  const { name, coord = findParametric(dataset) } = options;
  checkName(NAME, 'name', name);
  checkName(NAME, 'coord', coord);
  if (findVariable(dataset, name) ?? sizes.has(name)) {
    throw new RangeError(`${NAME}: the dataset uses ${describe(name)}; pass another name`);
  }
  // Without a coordinate variable, the dimension will do.
  const size = findVariable(dataset, coord) ? undefined : sizes.get(coord);
  const coordinate =
    size === undefined
      ? requireVariable(NAME, dataset, coord)
      : { dims: [coord], shape: [size], data: new Float64Array(size), attrs: {} };
  const sources = readSources(coordinate, options.terms);
  const formula = chooseFormula(coord, coordinate, sources, options.formula);
  const terms = termVariables(dataset, coordinate, formula, sources);
  const levelDims = coordinate.dims.slice(0, 1);
  checkCounted(terms, levelDims.length > 0);

  const dims = orderDims(dataset, levelDims, [...terms.values()]);
  const shape = dims.map((dim) => sizes.get(dim) as number);
  const unitOf = formula.gives === 'pressure' ? pascalsIn : metresIn;
  const model = formula.sized.map((term) => terms.get(term) as Variable).find(unitOf);
  const unit = (model && unitOf(model)) ?? 1;
  const data = evaluate(formula, terms, { dims, shape }, levelDims[0], (term, variable) =>
    formula.sized.includes(term) ? (unitOf(variable) ?? unit) / unit : 1,
  );
  const attrs = attributesFor(formula, coordinate, data);
  if (model) attrs.units = model.attrs.units;

  const isTerm = (key: string): boolean => key === coord || [...sources.values()].includes(key);
  const entries = Object.entries(dataset.variables).map(([key, variable]): [string, Variable] => {
    const applies =
      !isTerm(key) &&
      key !== coordinate.attrs.bounds &&
      dims.every((dim) => variable.dims.includes(dim));
    return [
      key,
      applies ? withCoordinates(variable, [...listedCoordinates(variable), name]) : variable,
    ];
  });
  entries.push([name, { dims, shape, data, attrs }]);
  return { variables: Object.fromEntries(entries), attrs: { ...dataset.attrs } };
}
