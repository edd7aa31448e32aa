import { badArgument, describe } from '../errors/checks.ts';

/** The values of a variable. The bigint arrays occur only for integers that no number can hold. */
export type VariableData =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | BigInt64Array
  | BigUint64Array;

/** The value of an attribute: one item, or a list of several. */
export type AttributeValue = string | number | bigint | string[] | (number | bigint)[];

/** Metadata by name, such as `units`. */
export type Attributes = Record<string, AttributeValue>;

/** An array with named dimensions. */
export interface Variable {
  /** The names of its dimensions; none for a scalar. */
  dims: string[];
  /** The size of each dimension. */
  shape: number[];
  /** The values in row-major order: the last dimension varies fastest. */
  data: VariableData;
  /** Its metadata. */
  attrs: Attributes;
}

/** Variables that share dimensions, as in a NetCDF file. */
export interface Dataset {
  /** The variables by name. */
  variables: Record<string, Variable>;
  /** The metadata of the whole. */
  attrs: Attributes;
}

export const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export function checkVariable(name: string, label: string, variable: unknown): void {
  if (!isRecord(variable)) throw badArgument(name, label, '{ dims, shape, data, attrs }', variable);
  const { dims, shape, data, attrs } = variable;
  if (!isNames(dims)) throw badArgument(name, `dims of ${label}`, 'an array of names', dims);
  const isSize = (size: unknown): boolean => Number.isInteger(size) && (size as number) >= 0;
  if (!Array.isArray(shape) || shape.length !== dims.length || !shape.every(isSize)) {
    throw badArgument(name, `shape of ${label}`, 'one size for each of its dims', shape);
  }
  if (!ArrayBuffer.isView(data) || !('length' in data)) {
    throw badArgument(name, `data of ${label}`, 'a typed array', data);
  }
  if (!isRecord(attrs)) throw badArgument(name, `attrs of ${label}`, 'an object', attrs);
  const length = product(shape as number[]);
  if (data.length !== length) {
    throw badArgument(name, `data of ${label}`, `of length ${length}`, data.length, RangeError);
  }
}

/** Checks that a dataset is consistent, and returns the size of each of its dimensions. */
export function checkDataset(name: string, dataset: Dataset): Map<string, number> {
  if (!isRecord(dataset) || !isRecord(dataset.variables)) {
    throw badArgument(name, 'dataset', '{ variables, attrs }', dataset);
  }
  const sizes = new Map<string, number>();
  for (const [key, variable] of Object.entries(dataset.variables)) {
    const label = `variable ${describe(key)}`;
    checkVariable(name, label, variable);
    variable.dims.forEach((dim, axis) => {
      const size = variable.shape[axis];
      const known = sizes.get(dim) ?? size;
      if (size !== known) {
        const param = `dimension ${describe(dim)} of ${label}`;
        throw badArgument(name, param, `of size ${known} as elsewhere`, size, RangeError);
      }
      sizes.set(dim, size);
    });
  }
  return sizes;
}

export function checkName(name: string, param: string, value: unknown): asserts value is string {
  if (typeof value !== 'string' || value === '') throw badArgument(name, param, 'a name', value);
}

/** The first names of a list, for an error message. */
export function listNames(names: readonly string[]): string {
  return names.slice(0, 20).map(describe).join(', ') + (names.length > 20 ? ', …' : '') || 'none';
}

export function findVariable(dataset: Dataset, key: unknown): Variable | undefined {
  const isThere = typeof key === 'string' && Object.hasOwn(dataset.variables, key);
  return isThere ? dataset.variables[key] : undefined;
}

export function requireVariable(name: string, dataset: Dataset, key: string): Variable {
  const variable = findVariable(dataset, key);
  if (variable) return variable;
  const known = listNames(Object.keys(dataset.variables));
  throw new RangeError(`${name}: there is no variable ${describe(key)}; the dataset has ${known}`);
}

/** A text attribute in lower case, or '' if there is none. */
export function keyword({ attrs }: Pick<Variable, 'attrs'>, key: string): string {
  const value = attrs[key];
  return typeof value === 'string' ? value.trim().toLowerCase() : '';
}

export function omitAttributes(attrs: Attributes, keys: readonly string[]): Attributes {
  return Object.fromEntries(Object.entries(attrs).filter(([key]) => !keys.includes(key)));
}
