// Reads from some files no more than a cross-section needs: one time step of a variable and of its
// heights, each with its coordinates.
import {
  type Dataset,
  describeNetcdf,
  type NetcdfDescription,
  readNetcdf,
} from 'iterloom/transect';
import { attributesOf, isTime, isVertical } from './vertical.ts';

export interface LoadOptions {
  variable?: string;
  coords?: string[];
  height?: string;
  time?: number;
}

export interface Loaded {
  variable: string;
  values: Dataset;
  /** The name of the heights, and the dataset that has them. It may be on another grid. */
  height?: string;
  heights?: Dataset;
}

type File = NetcdfDescription & { path: string };

const GRAVITY = 9.81;

function fileWith(files: File[], name: string): File {
  const file = files.find(({ variables }) => Object.hasOwn(variables, name));
  if (file) return file;
  const known = [...new Set(files.flatMap(({ variables }) => Object.keys(variables)))].join(', ');
  throw new Error(
    `There is no variable "${name}"; the ${files.length > 1 ? 'files have' : 'file has'} ${known}`,
  );
}

function firstWithLevels(files: File[], height: string | undefined): string {
  for (const { variables } of files) {
    const bounds = Object.values(variables).map(({ attrs }) => attrs.bounds);
    const fields = Object.entries(variables)
      .filter(([name, { type }]) => name !== height && !bounds.includes(name) && type !== 'char')
      .map(([name, { dims }]) => ({ name, dims: dims.filter((dim) => !isTime(variables, dim)) }));
    const field =
      fields.find(
        ({ dims }) => dims.length > 1 && dims.some((dim) => isVertical(variables, dim)),
      ) ?? fields.find(({ dims }) => dims.length > 2);
    if (field) return field.name;
  }
  throw new Error('No variable has levels to draw');
}

/** The variables that may be horizontal coordinates. */
function placesIn({ variables }: File, coords: string[] | undefined): string[] {
  return Object.keys(variables).filter((name) => {
    const { units, standard_name: standard } = variables[name].attrs;
    const isAngle =
      /^(degrees?(_?[en].*)?|rad.*)$/i.test(String(units)) || /^x?(lon|lat)/i.test(name);
    const isPlace = coords?.includes(name) ?? (isAngle || /l(ong|at)itude$/.test(String(standard)));
    return isPlace && !/b(ou)?nds|vertices/.test(name);
  });
}

function readStep(file: File, names: string[], time: number): Promise<Dataset> {
  const { variables, dimensions, path } = file;
  const axes = names.flatMap((name) => [name, ...variables[name].dims]);
  const extras = axes.flatMap((name) => {
    const { bounds, grid_mapping: mapping } = attributesOf(variables, name);
    return [String(bounds), String(mapping)];
  });
  // A file of constants has one step, which serves for all.
  const steps = Object.entries(dimensions)
    .filter(([dim, size]) => size > 0 && isTime(variables, dim))
    .map(([dim, size]) => [dim, size === 1 ? 0 : time] as const);
  return readNetcdf(path, {
    variables: [...axes, ...extras].filter((name) => Object.hasOwn(variables, name)),
    select: Object.fromEntries(steps),
  });
}

/** Variables of one file, with its coordinates or else with those of the first file that has any. */
async function readPlaced(
  files: File[],
  names: string[],
  { coords, time = 0 }: LoadOptions,
): Promise<Dataset> {
  const file = fileWith(files, names[0]);
  const grid = [file, ...files].find((other) => placesIn(other, coords).length > 1) ?? file;
  const places = await readStep(grid, placesIn(grid, coords), time);
  const { variables, attrs } = await readStep(file, names, time);
  return { variables: { ...places.variables, ...variables }, attrs };
}

/** WRF stores the heights between its levels as a geopotential in two parts. */
async function wrfHeights(file: File, options: LoadOptions): Promise<Dataset> {
  const { variables, attrs } = await readPlaced([file], ['PH', 'PHB'], options);
  const { PH, PHB, ...others } = variables;
  const data = new Float32Array(PH.data.length).map(
    (_, i) => (Number(PH.data[i]) + Number(PHB.data[i])) / GRAVITY,
  );
  return { variables: { ...others, height: { ...PH, data, attrs: { units: 'm' } } }, attrs };
}

export async function load(paths: string[], options: LoadOptions): Promise<Loaded> {
  const files = await Promise.all(
    paths.map(async (path) => ({ ...(await describeNetcdf(path)), path })),
  );
  const { height, variable = firstWithLevels(files, height) } = options;
  const loaded = { variable, values: await readPlaced(files, [variable], options) };
  if (height !== undefined)
    return { ...loaded, height, heights: await readPlaced(files, [height], options) };
  const wrf = files.find(({ variables }) => 'PH' in variables && 'PHB' in variables);
  const isWrf =
    wrf && loaded.values.variables[variable].dims.some((dim) => dim.startsWith('bottom_top'));
  return isWrf ? { ...loaded, height: 'height', heights: await wrfHeights(wrf, options) } : loaded;
}
