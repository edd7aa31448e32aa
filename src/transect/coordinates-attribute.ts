// The `coordinates` attribute of the CF conventions names the variables that locate a variable.
import { type Dataset, findVariable, omitAttributes, type Variable } from './dataset.ts';

export function listedCoordinates({ attrs: { coordinates } }: Pick<Variable, 'attrs'>): string[] {
  const text = Array.isArray(coordinates) ? coordinates.join(' ') : coordinates;
  return typeof text === 'string' ? (text.match(/[^\s,]+/g) ?? []) : [];
}

/** A copy of the variable that lists these coordinates. It shares the data. */
export function withCoordinates(variable: Variable, names: string[]): Variable {
  const attrs =
    names.length > 0
      ? { ...variable.attrs, coordinates: [...new Set(names)].join(' ') }
      : omitAttributes(variable.attrs, ['coordinates']);
  return { dims: [...variable.dims], shape: [...variable.shape], data: variable.data, attrs };
}

/** Whether a coordinate has a value for each value of the variable. Text has an extra dimension. */
function locates(coordinate: Variable | undefined, variable: Variable): boolean {
  if (!coordinate) return false;
  const dims = '_Encoding' in coordinate.attrs ? coordinate.dims.slice(0, -1) : coordinate.dims;
  return dims.every((dim) => variable.dims.includes(dim));
}

/**
 * Makes a dataset in which the data variables that `gains` accepts also list the `added`
 * coordinates, and no variable lists one that is absent or has a dimension that it lacks.
 */
export function relink(
  entries: Iterable<[string, Variable]>,
  attrs: Dataset['attrs'],
  added: string[],
  gains: (key: string) => boolean | undefined = () => true,
): Dataset {
  const dataset = { variables: Object.fromEntries(entries), attrs };
  const all = Object.entries(dataset.variables);
  const auxiliary = new Set([
    ...added,
    ...all.flatMap(([key, variable]) => [
      ...listedCoordinates(variable).filter((name) => name !== key),
      variable.attrs.bounds,
    ]),
  ]);
  const linked = all.map(([key, variable]): [string, Variable] => {
    const isData = !auxiliary.has(key) && variable.dims[0] !== key && gains(key);
    const names = [...listedCoordinates(variable), ...(isData ? added : [])];
    const kept = names.filter((name) => locates(findVariable(dataset, name), variable));
    return [key, withCoordinates(variable, kept)];
  });
  return { variables: Object.fromEntries(linked), attrs: { ...attrs } };
}
