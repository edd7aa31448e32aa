import { badArgument, checkLimit, checkOptions, describe } from '../../errors/checks.ts';
import {
  checkName,
  type Dataset,
  isNames,
  isRecord,
  listNames,
  product,
  type Variable,
} from '../dataset.ts';
import { decodedBytes, decodeNumbers } from './decode.ts';
import { openScope, type Scope } from './group-scope.ts';
import { badFile } from './netcdf-error.ts';
import { allIndices, type IndexSelection, type Indices, resolveSelection } from './selection.ts';
import type { NetcdfSource, NetcdfSourceOptions } from './sources/open-source.ts';
import type { StoredFile, StoredPart, StoredVariable } from './stored.ts';
import { withFile } from './with-file.ts';

/** Options of `readNetcdf`. */
export interface ReadNetcdfOptions extends NetcdfSourceOptions {
  /** The names of the variables to read. The default is all. */
  variables?: readonly string[] | undefined;
  /**
   * The indices to read, by the name of the dimension. `{ time: 0 }` reads the first step and
   * removes the dimension, `{ level: [10, 20] }` reads those two levels, and
   * `{ level: { start: 10, stop: 20 } }` reads ten. Negative indices count from the end.
   */
  select?: Readonly<Record<string, IndexSelection | undefined>> | undefined;
  /**
   * The group of a NetCDF-4 file to read, such as `'model/daily'`. The default is the root. The
   * result includes the coordinates that the group takes from its parents.
   */
  group?: string | undefined;
  /**
   * The most memory that the values may take. The default is 1,000 times the file's size, but at
   * least 256 MiB and at most 4 GiB.
   */
  maxBytes?: number | undefined;
  /** With `false`, values outside `valid_range`, `valid_min` and `valid_max` are kept. */
  validRange?: boolean | undefined;
}

const NAME = 'readNetcdf';

/** What is to be read of a variable. */
interface Plan extends Pick<Variable, 'dims' | 'shape'> {
  stored: StoredVariable;
  part: StoredPart;
}

function choose({ usual, visible }: Scope, names: readonly string[] | undefined): StoredVariable[] {
  if (names === undefined) return usual;
  const absent = names.find((name) => !visible.has(name));
  if (absent !== undefined) {
    throw new RangeError(
      `${NAME}: there is no variable ${describe(absent)}; the file has ${listNames([...visible.keys()])}`,
    );
  }
  return [...visible.values()].filter(({ name }) => names.includes(name));
}

async function plan(stored: StoredVariable, selection: Map<string, Indices>): Promise<Plan> {
  const indices = stored.dims.map((dim, i) => selection.get(dim) ?? allIndices(stored.shape[i]));
  const dims = stored.dims.filter((_, i) => !indices[i].isDropped);
  const shape = indices.filter(({ isDropped }) => !isDropped).map(({ length }) => length);
  const part = await stored.part(indices);
  if (part.width !== undefined) {
    dims.push(`${stored.name}_strlen`);
    shape.push(part.width);
  }
  return { stored, part, dims, shape };
}

async function read({ stored, part, dims, shape }: Plan, validRange: boolean): Promise<Variable> {
  const { content, attrs } = stored;
  const data = await part.read();
  if (content === 'number') return { dims, shape, ...decodeNumbers(stored, data, validRange) };
  return { dims, shape, data, attrs: dims.length > 0 ? { _Encoding: 'utf-8', ...attrs } : attrs };
}

async function readDataset(file: StoredFile, options: ReadNetcdfOptions): Promise<Dataset> {
  const usualLimit = Math.min(2 ** 32, Math.max(2 ** 28, 1000 * file.size));
  const { group = '', select = {}, maxBytes = usualLimit, validRange = true } = options;
  const scope = await openScope(NAME, file, group, options.variables);
  const selection = resolveSelection(NAME, select, scope.sizes);
  const plans: Plan[] = [];
  for (const stored of choose(scope, options.variables)) plans.push(await plan(stored, selection));
  const total = plans.reduce(
    (sum, { stored, shape }) => sum + product(shape) * decodedBytes(stored),
    0,
  );
  if (!(total <= maxBytes)) {
    throw badFile(
      `the variables claim ${total} bytes, more than the limit of ${maxBytes}; unless the file is corrupt, choose less with the variables and select options, or raise maxBytes`,
    );
  }
  const entries: [string, Variable][] = [];
  for (const next of plans) entries.push([next.stored.name, await read(next, validRange)]);
  return { variables: Object.fromEntries(entries), attrs: scope.group.attrs };
}

/**
 * Reads a NetCDF file, or the part of it that `variables` and `select` name, from a path, a URL, a
 * `Blob` or bytes. Only that part is read, so memory is what the values take, whatever the file's
 * size. NetCDF-4 files need the package `h5wasm`, which is loaded when first needed.
 *
 * `_FillValue`, `missing_value` and values outside `valid_range` become NaN, and `scale_factor` and
 * `add_offset` are applied. Integers that need either become a `Float64Array`. So do 64-bit
 * integers, unless one is beyond 2^53. Text is a `Uint8Array` of its bytes.
 *
 * Rejects with a `NetcdfError` if the file is in another format, cut off, corrupt, larger than
 * `maxBytes` or refused by its server; with a `RangeError` for a name or an index that the file
 * lacks; with the system's error if a path cannot be opened; and with an `Error` that has the
 * install command if `h5wasm` is missing.
 *
 * @tasks open a NetCDF file, climate data
 *
 * @example
 * ```ts
 * import { readNetcdf } from 'iterloom/transect';
 *
 * // A tiny file. For a real one, pass its path or URL.
 * const text = 'Q0RGAQAAAAAAAAAKAAAAAQAAAAF4AAAAAAAAAgAAAAAAAAAAAAAACwAAAAEAAAABVAAAAAAAAAEAAAAAAAAAAAAAAAAAAAADAAAABAAAAFAAFAAV';
 * const file = Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
 *
 * const whole = await readNetcdf(file);
 * whole.variables.T; // => { dims: ['x'], shape: [2], data: Int16Array.of(20, 21), attrs: {} }
 * const last = await readNetcdf(file, { select: { x: -1 } });
 * last.variables.T; // => { dims: [], shape: [], data: Int16Array.of(21), attrs: {} }
 * ```
 */
export async function readNetcdf(
  source: NetcdfSource,
  options: ReadNetcdfOptions = {},
): Promise<Dataset> {
  checkOptions(NAME, options);
  const { variables, select, group, maxBytes } = options;
  if (variables !== undefined && !isNames(variables)) {
    throw badArgument(NAME, 'variables', 'an array of names', variables);
  }
  if (select !== undefined && (!isRecord(select) || Symbol.iterator in select)) {
    throw badArgument(NAME, 'select', 'an object such as { time: 0 }', select);
  }
  if (group !== undefined) checkName(NAME, 'group', group);
  if (maxBytes !== undefined) checkLimit(NAME, 'maxBytes', maxBytes);
  return withFile(NAME, source, options, (file) => readDataset(file, options));
}
