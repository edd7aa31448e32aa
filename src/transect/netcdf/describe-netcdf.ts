import { checkOptions } from '../../errors/checks.ts';
import type { Attributes } from '../dataset.ts';
import type { NetcdfSource, NetcdfSourceOptions } from './sources/open-source.ts';
import type { NetcdfFormat, StoredFile, StoredVariable } from './stored.ts';
import { withFile } from './with-file.ts';

/** A variable as the file stores it, without its values. */
export interface VariableDescription {
  /** The names of its dimensions. */
  dims: string[];
  /** The size of each dimension. */
  shape: number[];
  /** The type in the file. Packed integers, for one, are floats once they are read. */
  type: `${'int' | 'uint'}${8 | 16 | 32 | 64}` | 'float32' | 'float64' | 'char' | 'string';
  /** All its attributes, including those that reading applies, such as `scale_factor`. */
  attrs: Attributes;
}

/** The content of a group, without values. */
export interface GroupDescription {
  /** The size of each dimension that the group defines or its variables have. */
  dimensions: Record<string, number>;
  /** The names of the dimensions that can grow. */
  unlimited: string[];
  /** Its own variables by name. */
  variables: Record<string, VariableDescription>;
  /** Its metadata. */
  attrs: Attributes;
  /** The groups directly below it, by name. */
  groups: Record<string, GroupDescription>;
}

/** The root group of a file, and the file's format. */
export interface NetcdfDescription extends GroupDescription {
  /** Which kind of NetCDF file it is. */
  format: NetcdfFormat;
}

const NAME = 'describeNetcdf';

function describeVariable(variable: StoredVariable): VariableDescription {
  const { dims, shape, content, Kind, attrs } = variable;
  const type = content === 'number' ? Kind.name.replace(/Big|Array/g, '').toLowerCase() : content;
  return { dims, shape, type: type as VariableDescription['type'], attrs };
}

async function describeGroup(file: StoredFile, path: string): Promise<GroupDescription> {
  const { dimensions, variables, attrs, subgroups } = await file.group(path);
  const groups: [string, GroupDescription][] = [];
  for (const name of subgroups) groups.push([name, await describeGroup(file, `${path}/${name}`)]);
  return {
    dimensions: Object.fromEntries(dimensions.map(({ name, size }) => [name, size])),
    unlimited: dimensions.filter(({ isUnlimited }) => isUnlimited).map(({ name }) => name),
    variables: Object.fromEntries(
      variables.map((variable) => [variable.name, describeVariable(variable)]),
    ),
    attrs,
    groups: Object.fromEntries(groups),
  };
}

/**
 * The groups, dimensions, variables and attributes of a NetCDF file, like `ncdump -h`. It reads no
 * values, so time and memory do not depend on how many there are. It takes the same sources as
 * `readNetcdf` and rejects in the same ways.
 *
 * @example
 * ```ts
 * import { describeNetcdf } from 'iterloom/transect';
 *
 * // A tiny file. For a real one, pass its path or URL.
 * const text = 'Q0RGAQAAAAAAAAAKAAAAAQAAAAF4AAAAAAAAAgAAAAAAAAAAAAAACwAAAAEAAAABVAAAAAAAAAEAAAAAAAAAAAAAAAAAAAADAAAABAAAAFAAFAAV';
 * const { dimensions, variables } = await describeNetcdf(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)));
 *
 * dimensions; // => { x: 2 }
 * variables.T; // => { dims: ['x'], shape: [2], type: 'int16', attrs: {} }
 * ```
 */
export async function describeNetcdf(
  source: NetcdfSource,
  options: NetcdfSourceOptions = {},
): Promise<NetcdfDescription> {
  checkOptions(NAME, options);
  return withFile(NAME, source, options, async (file) => ({
    format: file.format,
    ...(await describeGroup(file, '')),
  }));
}
