// A group's variables may have their coordinates in other groups (CF conventions, section 2.7).
import { describe } from '../../errors/checks.ts';
import { listedCoordinates } from '../coordinates-attribute.ts';
import { listNames } from '../dataset.ts';
import { angleOf } from '../roles.ts';
import { badFile } from './netcdf-error.ts';
import type { StoredFile, StoredGroup, StoredVariable } from './stored.ts';

const REFERENCES = ['coordinates', 'bounds', 'grid_mapping'];

/** The groups from the root to the one at the path, or to the last one on the way that exists. */
async function descend(
  file: StoredFile,
  names: string[],
  only?: readonly string[],
): Promise<StoredGroup[]> {
  const groups = [await file.group('', only)];
  for (const name of names) {
    const { path, subgroups } = groups[groups.length - 1];
    if (!subgroups.includes(name)) break;
    groups.push(await file.group(`${path}/${name}`, only));
  }
  return groups;
}

function referencesIn({ attrs }: StoredVariable, key: string): string[] {
  return key in attrs ? listedCoordinates({ attrs: { coordinates: attrs[key] } }) : [];
}

/** The variable at a path such as `/grid/lon` or `../lon`, seen from a group. */
async function follow(
  file: StoredFile,
  group: string,
  path: string,
): Promise<StoredVariable | undefined> {
  const names: string[] = [];
  for (const name of (path.startsWith('/') ? path : `${group}/${path}`).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  const last = names.pop();
  const home = (await descend(file, names)).at(names.length);
  return home?.variables.find(({ name }) => name === last);
}

/** What can be read from one group. */
export interface Scope {
  group: StoredGroup;
  /** Its own variables and their coordinates. */
  usual: StoredVariable[];
  /** Those, and the other variables of its parents that fit its dimensions. */
  visible: Map<string, StoredVariable>;
  sizes: Map<string, number>;
}

/** If `only` some variables are wanted and all are found, the others may be missing from the scope. */
export async function openScope(
  name: string,
  file: StoredFile,
  path: string,
  only?: readonly string[],
): Promise<Scope> {
  const names = path.split('/').filter(Boolean);
  const [group, ...parents] = (await descend(file, names, only)).reverse();
  if (parents.length < names.length) {
    const known =
      file.format === 'NetCDF-4'
        ? `${describe(group.path || '/')} has ${listNames(group.subgroups)}`
        : 'classic files have none';
    throw new RangeError(`${name}: there is no group ${describe(names[parents.length])}; ${known}`);
  }
  const visible = new Map(group.variables.map((variable) => [variable.name, variable]));
  if (visible.size < group.variables.length) {
    throw badFile('the file is corrupt: two variables have the same name');
  }
  const sizes = new Map(group.dimensions.map((dimension) => [dimension.name, dimension.size]));
  const ownDims = new Set(sizes.keys());
  /** A nearer variable hides one of its name, and so does a nearer dimension. */
  const admit = (variable: StoredVariable): void => {
    const { dims, shape } = variable;
    const fits = dims.every((dim, axis) => (sizes.get(dim) ?? shape[axis]) === shape[axis]);
    if (!fits || visible.has(variable.name)) return;
    visible.set(variable.name, variable);
    dims.forEach((dim, axis) => sizes.set(dim, shape[axis]));
  };

  for (const variable of group.variables) {
    for (const key of REFERENCES) {
      const references = referencesIn(variable, key);
      if (!references.some((reference) => reference.includes('/'))) continue;
      for (const [i, reference] of references.entries()) {
        const found = reference.includes('/') && (await follow(file, group.path, reference));
        if (found) admit(found);
        // A dataset has no paths.
        if (found && visible.has(found.name)) references[i] = found.name;
      }
      variable.attrs[key] = references.join(' ');
    }
  }
  for (const parent of parents) parent.variables.forEach(admit);
  if (only?.some((wanted) => !visible.has(wanted))) return openScope(name, file, path);
  for (const { name: dim, size } of parents.flatMap(({ dimensions }) => dimensions)) {
    if (!sizes.has(dim)) sizes.set(dim, size);
  }

  const usual = new Set(group.variables);
  for (const variable of visible.values()) {
    const { dims } = variable;
    const isCoordinate = dims[0] === variable.name || angleOf(variable.name, variable);
    if (isCoordinate && dims.length > 0 && dims.every((dim) => ownDims.has(dim)))
      usual.add(variable);
  }
  for (const variable of usual) {
    for (const reference of REFERENCES.flatMap((key) => referencesIn(variable, key))) {
      const found = visible.get(reference);
      if (found) usual.add(found);
    }
  }
  return { group, usual: [...usual], visible, sizes };
}
