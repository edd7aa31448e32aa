// From a dataset and a path to the rectangles of a cross-section.
import {
  type Dataset,
  densifyPath,
  distanceFromStart,
  estimateResolution,
  GridIndex,
  haversineFromStart,
  meshToCfBounds,
  selectTransect,
  type TransectOptions,
  type Variable,
} from 'iterloom/transect';

export interface SectionOptions {
  variable?: string;
  coords?: string[];
  height?: string;
  method?: string;
  flip?: boolean;
}

export interface Tile {
  distances: [number, number];
  heights: [number, number];
  value: number;
}

export interface Section {
  tiles: Tile[];
  /** The points that were asked for, and how far along the path each is. */
  stops: { point: number[]; distance: number }[];
  labels: { value: string; distance: string; height: string };
  /** Whether heights grow towards the bottom of the picture. */
  downwards: boolean;
}

const CELL = 'transect_cell';
const MAX_COLUMNS = 400;

function labelOf(name: string, { attrs }: Variable): string {
  const title = String('long_name' in attrs ? attrs.long_name : name);
  return 'units' in attrs ? `${title} (${String(attrs.units)})` : title;
}

function lookUp({ variables }: Dataset, name: string): Variable {
  if (Object.hasOwn(variables, name)) return variables[name];
  throw new Error(
    `There is no variable "${name}"; the file has ${Object.keys(variables).join(', ')}`,
  );
}

function findCoords({ variables }: Dataset): string[] {
  return [/^degrees?_?e/i, /^degrees?_?n/i].map((units) => {
    const name = Object.keys(variables).find(
      (key) => units.test(String(variables[key].attrs.units)) && !/b(ou)?nds$/.test(key),
    );
    if (name === undefined) throw new Error('Found no longitude and latitude; pass --coords');
    return name;
  });
}

/** The last dimension that is neither the grid's nor time, of a variable that is on the grid. */
function levelDim({ dims }: Variable, grid: readonly string[]): string | undefined {
  if (!grid.every((dim) => dims.includes(dim))) return undefined;
  return dims.findLast((dim) => !grid.includes(dim) && !/^time|b(ou)?nds$|vertices/i.test(dim));
}

/** Reads a variable at the given indices, and at the first along every other dimension. */
function valueAt(
  { dims, shape, data }: Variable,
  indices: Partial<Record<string, number>>,
): number {
  return Number(data[dims.reduce((at, dim, axis) => at * shape[axis] + (indices[dim] ?? 0), 0)]);
}

/** The stretch around item `i` that reaches halfway to its neighbours. */
function around(centres: ArrayLike<number>, i: number): [number, number] {
  const before = i > 0 ? (centres[i] - centres[i - 1]) / 2 : undefined;
  const after = i + 1 < centres.length ? (centres[i + 1] - centres[i]) / 2 : undefined;
  return [centres[i] - (before ?? after ?? 0.5), centres[i] + (after ?? before ?? 0.5)];
}

/** For one column of the cut, the two edges of each level. */
function edgesIn(
  cut: Dataset,
  name: string,
  dim: string,
  levels: number,
  column: number,
): [number, number][] {
  const indices = [...Array(levels).keys()];
  if (!Object.hasOwn(cut.variables, name)) return indices.map((i) => around(indices, i));
  const height = cut.variables[name];
  const boundsName = String(height.attrs.bounds);
  if (!Object.hasOwn(cut.variables, boundsName)) {
    const centres = indices.map((i) => valueAt(height, { [dim]: i, [CELL]: column }));
    return indices.map((i) => around(centres, i));
  }
  const bounds = cut.variables[boundsName];
  const edge = (i: number, side: number): number =>
    valueAt(bounds, { [dim]: i, [CELL]: column, [bounds.dims[bounds.dims.length - 1]]: side });
  return indices.map((i) => [edge(i, 0), edge(i, 1)]);
}

export function cutSection(dataset: Dataset, path: number[][], options: SectionOptions): Section {
  const coords = options.coords ?? findCoords(dataset);
  const index = new GridIndex(dataset, { coords });
  const { geographic } = index;
  const name =
    options.variable ??
    Object.keys(dataset.variables).find(
      (key) => key !== options.height && levelDim(dataset.variables[key], index.dims),
    );
  const dim = name && levelDim(lookUp(dataset, name), index.dims);
  if (!name || !dim) throw new Error(`${name ?? 'The file'} has no levels to draw`);
  const variable = dataset.variables[name];
  const levels = variable.shape[variable.dims.indexOf(dim)];

  const heightName = options.height ?? dim;
  const hasHeight = options.height !== undefined || Object.hasOwn(dataset.variables, dim);
  const height = hasHeight ? lookUp(dataset, heightName) : undefined;
  if (height && !height.dims.includes(dim)) {
    const oldDim = height.dims.findLast((other) => !index.dims.includes(other)) ?? dim;
    dataset = meshToCfBounds(dataset, heightName, { oldDim, newDim: dim });
  }

  const measure = geographic ? haversineFromStart : distanceFromStart;
  const stops = [...measure(path)].map((distance, i) => ({ point: path[i], distance }));
  const length = stops[stops.length - 1].distance;
  if (length === 0) throw new Error('The path has no length');
  const spacing = estimateResolution(dataset, { coords, quantile: 0.9 });
  const points = densifyPath(path, Math.max(spacing / 2, length / MAX_COLUMNS), { geographic });
  const cut = selectTransect(dataset, points, {
    index,
    exact: true,
    method: options.method as TransectOptions['method'],
    // Where the path leaves the grid, the picture stays empty.
    maxDistance: 2 * spacing,
  });

  const distances = measure(points);
  const tiles = points
    .flatMap((_, column) => {
      const [from, to] = around(distances, column);
      return edgesIn(cut, heightName, dim, levels, column).map((heights, level): Tile => ({
        distances: [Math.max(0, from), Math.min(length, to)],
        heights,
        value: valueAt(cut.variables[name], { [dim]: level, [CELL]: column }),
      }));
    })
    .filter(({ heights, value }) => Number.isFinite(value + heights[0] + heights[1]));
  if (tiles.length === 0) throw new Error(`${name} has no values along the path`);

  // Models number their levels from the top, and pressure and depth grow downwards too.
  const downwards =
    !height || height.attrs.positive === 'down' || /pa$|bar/i.test(String(height.attrs.units));
  return {
    tiles,
    stops,
    downwards: downwards !== (options.flip ?? false),
    labels: {
      value: labelOf(name, variable),
      distance: `distance along the path${geographic ? ' (km)' : ''}`,
      height: height ? labelOf(heightName, height) : `${dim} (index)`,
    },
  };
}
