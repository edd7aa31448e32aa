// From a coordinate's `formula_terms` to a formula and the variables that it needs.
import { badArgument, checkChoice, describe } from '../../errors/checks.ts';
import {
  type Dataset,
  findVariable,
  isRecord,
  keyword,
  listNames,
  type Variable,
} from '../dataset.ts';
import { gather, toNumbers } from '../values.ts';
import { type Formula, FORMULAS, termsOf } from './formulas.ts';

/** For each term in lower case, the name of a variable, or a constant. */
export type Sources = Map<string, string | number>;

const NAME = 'computeLevels';

function parseTerms(text: unknown): [string, string][] {
  const words = typeof text === 'string' ? text.replaceAll(':', ' : ').trim().split(/\s+/) : [];
  return words.flatMap((word, i) =>
    word === ':' && i > 0 && i + 1 < words.length
      ? [[words[i - 1], words[i + 1]] as [string, string]]
      : [],
  );
}

export function readSources(coordinate: Variable, given: unknown = {}): Sources {
  if (typeof given !== 'string' && !isRecord(given)) {
    throw badArgument(NAME, 'terms', "an object such as { ps: 'PS' }", given);
  }
  const added = typeof given === 'string' ? parseTerms(given) : Object.entries(given);
  return new Map(
    [...parseTerms(coordinate.attrs.formula_terms), ...added].map(([term, source]) => {
      if (typeof source !== 'string' && !Number.isFinite(source)) {
        throw badArgument(NAME, `the term ${describe(term)}`, 'a name or a finite number', source);
      }
      return [term.toLowerCase(), source as string | number];
    }),
  );
}

const lacking = (formula: Formula, sources: Sources): string[] =>
  termsOf(formula).filter((term) => !sources.has(term) && !(term in (formula.defaults ?? {})));

/** By its standard name, or for a file without a known one, the only one that has these terms. */
export function chooseFormula(
  key: string,
  coordinate: Variable,
  sources: Sources,
  wanted: string | undefined,
): Formula {
  if (wanted !== undefined) checkChoice(NAME, 'formula', wanted, Object.keys(FORMULAS));
  if (sources.size === 0) {
    throw new RangeError(`${NAME}: ${describe(key)} has no formula_terms attribute; pass terms`);
  }
  const name = wanted ?? keyword(coordinate, 'standard_name');
  if (Object.hasOwn(FORMULAS, name)) {
    const [best] = FORMULAS[name].toSorted(
      (a, b) => lacking(a, sources).length - lacking(b, sources).length,
    );
    const missing = lacking(best, sources);
    if (missing.length === 0) return best;
    throw new RangeError(`${NAME}: ${name} also needs ${listNames(missing)}; pass that in terms`);
  }
  const fits = (formula: Formula): boolean =>
    lacking(formula, sources).length === 0 &&
    [...sources.keys()].every((term) => termsOf(formula).includes(term));
  const names = Object.keys(FORMULAS).filter((other) => FORMULAS[other].some(fits));
  if (names.length === 1) return FORMULAS[names[0]].find(fits) as Formula;
  const choices = names.length > 0 ? names.join(' or ') : 'a standard name of the CF conventions';
  throw new RangeError(
    `${NAME}: neither the standard_name of ${describe(key)} nor the terms ${listNames([...sources.keys()])} tell its formula; pass ${choices} as formula`,
  );
}

/** CDO keeps the coefficients along a dimension of their own, and level numbers in the coordinate. */
function onLevels(term: string, variable: Variable, coordinate: Variable): Variable {
  const isApart =
    variable.dims.length === 1 &&
    coordinate.dims.length <= 1 &&
    variable.dims[0] !== coordinate.dims[0];
  if (!isApart) return variable;
  const { dims, shape } = coordinate;
  const [size] = variable.shape;
  const offsets = Float64Array.from(toNumbers(coordinate.data), (number) => number - 1);
  if (offsets.every((offset) => Number.isInteger(offset) && offset >= 0 && offset < size)) {
    // With one more, they are those of the edges, and the numbers are not theirs.
    if (size !== offsets.length + 1)
      return { ...variable, dims, shape, data: gather(variable, offsets) };
  } else if (size === offsets.length) return { ...variable, dims, shape };
  throw new RangeError(
    `${NAME}: the term ${describe(term)} has ${size} levels, but the coordinate has ${offsets.length}`,
  );
}

export function termVariables(
  dataset: Dataset,
  coordinate: Variable,
  formula: Formula,
  sources: Sources,
): Map<string, Variable> {
  return new Map(
    termsOf(formula).map((term): [string, Variable] => {
      const source = sources.get(term) ?? formula.defaults?.[term];
      if (typeof source === 'number') {
        return [term, { dims: [], shape: [], data: Float64Array.of(source), attrs: {} }];
      }
      const variable = findVariable(dataset, source);
      if (!variable) {
        throw new RangeError(
          `${NAME}: the term ${describe(term)} is the variable ${describe(source)}, which the dataset lacks; read it too, or pass another name or a number in terms`,
        );
      }
      return [
        term,
        formula.levels.includes(term) ? onLevels(term, variable, coordinate) : variable,
      ];
    }),
  );
}

/** Two formulas change part of the way down, and must be able to tell where. */
export function checkCounted(terms: Map<string, Variable>, hasLevels: boolean): void {
  const isWhole = (term: string): boolean =>
    terms.get(term)?.data.every((value: number | bigint) => !Number.isNaN(value)) ?? false;
  const needsCount = isWhole('sigma') && isWhole('zlev');
  if (needsCount && !isWhole('nsigma')) {
    throw new RangeError(`${NAME}: every level has both sigma and zlev; pass nsigma in terms`);
  }
  if (!hasLevels && (needsCount || terms.has('k_c'))) {
    throw new RangeError(`${NAME}: this formula counts the levels; compute it before choosing one`);
  }
}
