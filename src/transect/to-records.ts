import { produce } from '../engine/shapes/produce.ts';
import type { LazyIterator } from '../engine/types.ts';
import { badArgument, describe } from '../errors/checks.ts';
import { listedCoordinates } from './coordinates-attribute.ts';
import {
  checkDataset,
  type Dataset,
  findVariable,
  isNames,
  listNames,
  product,
  requireVariable,
  type Variable,
} from './dataset.ts';
import { locator, type Shaped } from './layout.ts';
import { hasTimeUnits, timeTexts } from './times/time-texts.ts';
import { isText } from './values.ts';

const NAME = 'toRecords';

/** One field of the records, by the offset in its own array. */
interface Field extends Shaped {
  at: (offset: number) => number | string;
}

const numbersOf = ({ dims, shape, data }: Variable): Field => ({
  dims,
  shape,
  at: (offset) => Number(data[offset]),
});

/** The last dimension runs along each text, which zeros pad. */
function textsOf({ dims, shape, data }: Variable): Field {
  const [decoder, length] = [new TextDecoder(), shape.at(-1) ?? 1];
  const at = (offset: number): string =>
    decoder
      .decode((data as Uint8Array).subarray(offset * length, (offset + 1) * length))
      .split('\0')[0];
  return { dims: dims.slice(0, -1), shape: shape.slice(0, -1), at };
}

function coordinateOf(variable: Variable): Field {
  if (isText(variable)) return textsOf(variable);
  const dates = timeTexts(variable);
  return dates ? { ...numbersOf(variable), at: (offset) => dates[offset] } : numbersOf(variable);
}

function coordinatesFor(
  dataset: Dataset,
  variables: Variable[],
  cells: Shaped,
): Map<string, Field> {
  const { dims, shape } = cells;
  // Selecting one time leaves a scalar that no variable lists.
  const times = Object.entries(dataset.variables)
    .filter(([, variable]) => variable.dims.length === 0 && hasTimeUnits(variable))
    .map(([key]) => key);
  const fields = new Map<string, Field>();
  for (const key of [...times, ...dims, ...variables.flatMap(listedCoordinates)]) {
    if (fields.has(key)) continue;
    const variable = findVariable(dataset, key);
    const field = variable && coordinateOf(variable);
    if (field?.dims.every((dim) => dims.includes(dim))) fields.set(key, field);
    else if (dims.includes(key)) {
      fields.set(key, { dims: [key], shape: [shape[dims.indexOf(key)]], at: (index) => index });
    }
  }
  return fields;
}

function* records(
  fields: Map<string, Field>,
  cells: Shaped,
): Generator<Record<string, number | string>> {
  const readers = [...fields].map(([key, field]) => ({
    key,
    at: field.at,
    locate: locator(field, cells),
  }));
  const count = product(cells.shape);
  for (let cell = 0; cell < count; cell++) {
    yield Object.fromEntries(readers.map(({ key, at, locate }) => [key, at(locate(cell))]));
  }
}

/**
 * A flat record for each value of the named variables, with its coordinates, in the order of `data`.
 * A dimension without a coordinate gives its index, and a time coordinate ISO 8601 text. Missing
 * values stay NaN. A variable with fewer dimensions than another is repeated along the rest.
 *
 * Throws a `RangeError` unless one of the variables has the dimensions of all, and a `TypeError` if
 * one is text.
 *
 * Memory: one record, and the text of each date.
 *
 * @example
 * ```ts
 * import { toRecords } from 'iterloom/transect';
 *
 * const depth = { dims: ['depth'], shape: [2], data: Float64Array.of(5, 50), attrs: {} };
 * const T = { dims: ['depth'], shape: [2], data: Float32Array.of(18, 11), attrs: {} };
 *
 * [...toRecords({ variables: { depth, T }, attrs: {} }, ['T'])]; // => [{ depth: 5, T: 18 }, { depth: 50, T: 11 }]
 * ```
 */
export function toRecords<Name extends string>(
  dataset: Dataset,
  names: Name | readonly Name[],
): LazyIterator<Record<Name, number> & Record<string, number | string>> {
  checkDataset(NAME, dataset);
  const keys: unknown = typeof names === 'string' ? [names] : names;
  if (!isNames(keys) || keys.length === 0)
    throw badArgument(NAME, 'names', 'one name or more', names);
  const variables = keys.map((key) => requireVariable(NAME, dataset, key));
  const cells = variables.reduce((a, b) => (b.dims.length > a.dims.length ? b : a));
  const fields = coordinatesFor(dataset, variables, cells);
  variables.forEach((variable, i) => {
    if (isText(variable))
      throw new TypeError(`${NAME}: ${describe(keys[i])} is text, which can only be a coordinate`);
    const extra = variable.dims.filter((dim) => !cells.dims.includes(dim));
    if (extra.length > 0) {
      throw new RangeError(
        `${NAME}: ${describe(keys[i])} has ${listNames(extra)}, which ${describe(keys[variables.indexOf(cells)])} lacks; ask for them separately`,
      );
    }
    fields.set(keys[i], numbersOf(variable));
  });
  return produce(records(fields, cells) as Generator<Record<Name, number>>);
}
