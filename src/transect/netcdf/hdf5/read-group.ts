// One HDF5 group in NetCDF's terms: dimensions, variables and attributes.
import type { StoredDimension, StoredGroup, StoredVariable } from '../stored.ts';
import { arrayKind, STRING } from './array-kind.ts';
import { readAttributes } from './attributes.ts';
import type { MountedFile } from './mounted-file.ts';
import { baseName, isUnlimited, type Outline, parentOf, type StoredArray } from './outline.ts';
import { readPart } from './read-part.ts';

/** Marks a variable that has the name of a dimension without being its coordinate. */
const NAME_PREFIX = /^_nc4_non_coord_/;

/**
 * An array is stored only as far along an unlimited dimension as it was written, so the dimension
 * is as long as the longest of them, in any group that can see it.
 */
async function measure(
  outline: Outline,
  path: string,
  siblings: StoredArray[],
): Promise<StoredDimension> {
  const home = parentOf(path);
  const scale = (await outline.list(home)).arrays.find((array) => array.path === path);
  const grows = scale !== undefined && isUnlimited(scale);
  let size = scale && (scale.isVariable || !grows) ? scale.shape[0] : 0;
  for (const array of grows ? [...siblings, ...(await outline.arraysBelow(home))] : siblings) {
    const axis = array.isVariable ? array.dimensions.indexOf(path) : -1;
    if (axis >= 0) size = Math.max(size, array.shape[axis]);
  }
  return { name: baseName(path), size, isUnlimited: grows };
}

export async function readGroup(
  file: MountedFile,
  outline: Outline,
  path: string,
  only: readonly string[] | undefined,
): Promise<StoredGroup> {
  const { arrays, subgroups } = await outline.list(path);
  const dimensions = new Map<string, StoredDimension>();
  const scales = arrays.filter(({ isScale }) => isScale).map((scale) => scale.path);
  for (const scale of new Set([...scales, ...arrays.flatMap((array) => array.dimensions)])) {
    dimensions.set(scale, await measure(outline, scale, arrays));
  }

  const variables: StoredVariable[] = [];
  for (const array of arrays) {
    const { type, size, vlen } = array.metadata;
    const Kind = arrayKind(array.metadata);
    const name = baseName(array.path).replace(NAME_PREFIX, '');
    if (!Kind || !array.isVariable || only?.includes(name) === false) continue;
    const own = array.dimensions.map((scale) => dimensions.get(scale) as StoredDimension);
    const variable = {
      name,
      dims: own.map((dimension) => dimension.name),
      shape: own.map((dimension) => dimension.size),
      isShort: own.some((dimension, axis) => dimension.size > array.shape[axis]),
      Kind,
      content: type !== STRING ? 'number' : vlen || size > 1 ? 'string' : 'char',
      ...(await readAttributes(file, array.path)),
    } as const;
    variables.push({ ...variable, part: (indices) => readPart(file, array, variable, indices) });
  }
  const { attrs } = await readAttributes(file, path || '/');
  return { path, dimensions: [...dimensions.values()], variables, attrs, subgroups };
}
