// Models often keep a variable, its heights and its coordinates in different files.
import {
  type Dataset,
  describeNetcdf,
  type NetcdfDescription,
  readNetcdf,
} from 'iterloom/transect';

export interface LoadOptions {
  variable?: string | undefined;
  /** Other fields to read. */
  extras: (string | undefined)[];
  time?: number | undefined;
  select: Record<string, number>;
}

type File = NetcdfDescription & { path: string };

/** A step that no file has is an error, or the picture would quietly show another. */
function stepsFor(files: File[], { time, select }: LoadOptions): Record<string, number> {
  const dims = [...new Set(files.flatMap(({ dimensions }) => Object.keys(dimensions)))];
  const times = dims.filter((dim) => /time/i.test(dim));
  const asked = [
    ...Object.keys(select),
    ...(time !== undefined && times.length === 0 ? ['time'] : []),
  ];
  const unknown = asked.find((dim) => !dims.includes(dim));
  if (unknown)
    throw new Error(
      `There is no dimension "${unknown}"; use --select with one of ${dims.join(', ')}`,
    );
  return { ...Object.fromEntries(times.map((dim) => [dim, time ?? 0])), ...select };
}

/** Merges the datasets whose dimensions agree. Heights may come on a wider grid than the data. */
function byGrid(datasets: Dataset[]): Dataset[] {
  const sizesOf = ({ variables }: Dataset): [string, number][] =>
    Object.values(variables).flatMap(({ dims, shape }) =>
      dims.map((dim, i): [string, number] => [dim, shape[i]]),
    );
  const grids: Dataset[] = [];
  for (const dataset of datasets) {
    const sizes = new Map(sizesOf(dataset));
    const grid = grids.find((other) =>
      sizesOf(other).every(([dim, size]) => (sizes.get(dim) ?? size) === size),
    );
    if (grid) grid.variables = { ...dataset.variables, ...grid.variables };
    else grids.push(dataset);
  }
  return grids;
}

/** One dataset for each grid, starting with that of the variable. */
export async function load(
  paths: string[],
  options: LoadOptions,
): Promise<{ name: string; grids: Dataset[] }> {
  const files = await Promise.all(
    paths.map(async (path) => ({ ...(await describeNetcdf(path)), path })),
  );
  const all = files.flatMap(({ variables }) => Object.entries(variables));
  const name =
    options.variable ?? all.toSorted(([, a], [, b]) => b.dims.length - a.dims.length)[0][0];
  const home = files.find(({ variables }) => Object.hasOwn(variables, name));
  if (!home)
    throw new Error(`There is no variable "${name}" among ${all.map(([key]) => key).join(', ')}`);
  const { dims, attrs } = home.variables[name];
  const wanted = [name, ...options.extras, ...String(attrs.coordinates).split(' ')];
  const steps = Object.entries(stepsFor(files, options));
  const datasets = [...new Set([home, ...files])].map((file) =>
    readNetcdf(file.path, {
      // The other fields of that shape are most of a file.
      variables: Object.keys(file.variables).filter(
        (key) =>
          wanted.includes(key) ||
          dims.length < 3 ||
          String(file.variables[key].dims) !== String(dims),
      ),
      // A file of constants has one step, which serves for all.
      select: Object.fromEntries(
        steps
          .filter(([dim]) => Object.hasOwn(file.dimensions, dim))
          .map(([dim, index]) => [dim, file !== home && file.dimensions[dim] === 1 ? 0 : index]),
      ),
    }),
  );
  return { name, grids: byGrid(await Promise.all(datasets)) };
}
