import { badArgument, checkOptions } from '../errors/checks.ts';
import { listedCoordinates, withCoordinates } from './coordinates-attribute.ts';
import {
  checkDataset,
  checkVariable,
  type Dataset,
  isNames,
  isRecord,
  type Variable,
} from './dataset.ts';

/** Options of `removeCoordinates`. */
export interface RemoveCoordinatesOptions {
  /** Names to list instead. In a dataset, only variables that lose a name get them. */
  add?: readonly string[] | undefined;
}

const NAME = 'removeCoordinates';

/**
 * A copy of a variable, or of a whole dataset, whose `coordinates` attributes no longer list the
 * names. An attribute left empty is dropped. No variable is removed, and the data is shared.
 *
 * Memory: a copy of each variable's attributes, and none of its data.
 *
 * @example
 * ```ts
 * import { removeCoordinates } from 'iterloom/transect';
 *
 * const T = { dims: [], shape: [], data: Float32Array.of(280), attrs: { coordinates: 'lon lat z' } };
 *
 * removeCoordinates(T, ['lon', 'lat'], { add: ['station'] }).attrs; // => { coordinates: 'z station' }
 * ```
 */
export function removeCoordinates(
  dataset: Dataset,
  names: readonly string[],
  options?: RemoveCoordinatesOptions,
): Dataset;
export function removeCoordinates(
  variable: Variable,
  names: readonly string[],
  options?: RemoveCoordinatesOptions,
): Variable;
export function removeCoordinates(
  target: Dataset | Variable,
  names: readonly string[],
  options: RemoveCoordinatesOptions = {},
): Dataset | Variable {
  checkOptions(NAME, options);
  const { add = [] } = options;
  if (!isNames(names)) throw badArgument(NAME, 'names', 'an array of names', names);
  if (!isNames(add)) throw badArgument(NAME, 'add', 'an array of names', add);
  const others = (variable: Variable): string[] =>
    listedCoordinates(variable).filter((name) => !names.includes(name));

  if (isVariable(target)) {
    checkVariable(NAME, 'the variable', target);
    return withCoordinates(target, [...others(target), ...add]);
  }
  checkDataset(NAME, target);
  const entries = Object.entries(target.variables).map(([key, variable]) => {
    const kept = others(variable);
    const loses = kept.length < listedCoordinates(variable).length;
    return [key, withCoordinates(variable, loses ? [...kept, ...add] : kept)] as const;
  });
  return { variables: Object.fromEntries(entries), attrs: { ...target.attrs } };
}

const isVariable = (target: unknown): target is Variable => isRecord(target) && 'dims' in target;
