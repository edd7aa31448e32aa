// From datasets and a path to the rectangles of a cross-section.
import {
  type AngleUnits,
  type Dataset,
  densifyPath,
  distanceFromStart,
  estimateResolution,
  GridIndex,
  haversineFromStart,
  selectTransect,
  type TransectOptions,
  type Variable,
} from 'iterloom/transect';
import type { Loaded } from './load.ts';
import { attributesOf, growsDownwards, isVertical } from './vertical.ts';

export interface SectionOptions {
  coords?: string[];
  gridUnits?: string;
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
const COLUMNS = 400;

function labelOf(name: string, { attrs }: Variable): string {
  const title = String([attrs.long_name, attrs.description, name].find(Boolean));
  return attrs.units ? `${title} (${String(attrs.units)})` : title;
}

/** The vertical dimension of a variable that has been cut. */
function levelDim({ variables }: Dataset, name: string): { dim: string; size: number } {
  const { dims, shape } = variables[name];
  const others = dims.filter((dim) => dim !== CELL);
  const dim = others.find((other) => isVertical(variables, other)) ?? others.at(-1);
  if (dim === undefined) throw new Error(`${name} has no levels to draw`);
  return { dim, size: shape[dims.indexOf(dim)] };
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
function edgesIn(cut: Dataset, name: string, levels: number, column: number): [number, number][] {
  const indices = [...Array(levels).keys()];
  if (!Object.hasOwn(cut.variables, name)) return indices.map((i) => around(indices, i));
  const height = cut.variables[name];
  const { dim, size } = levelDim(cut, name);
  const heights = Array.from({ length: size }, (_, i) =>
    valueAt(height, { [dim]: i, [CELL]: column }),
  );
  if (size === levels + 1) return indices.map((i) => [heights[i], heights[i + 1]]);
  if (size !== levels)
    throw new Error(`${name} has ${size} levels, not ${levels} or ${levels + 1}`);
  const boundsName = String(height.attrs.bounds);
  if (!Object.hasOwn(cut.variables, boundsName)) return indices.map((i) => around(heights, i));
  const bounds = cut.variables[boundsName];
  const edge = (i: number, side: number): number =>
    valueAt(bounds, { [dim]: i, [CELL]: column, [bounds.dims[bounds.dims.length - 1]]: side });
  return indices.map((i) => [edge(i, 0), edge(i, 1)]);
}

const gridOptions = ({ coords, gridUnits }: SectionOptions): TransectOptions => ({
  coords,
  gridUnits: gridUnits as AngleUnits | undefined,
});

function cutAt(
  dataset: Dataset,
  points: number[][],
  geographic: boolean,
  options: SectionOptions,
): Dataset {
  const method = (options.method ?? 'linear') as TransectOptions['method'];
  const grid = gridOptions(options);
  return selectTransect(dataset, points, {
    ...grid,
    method,
    exact: true,
    pointUnits: geographic ? 'degrees' : undefined,
    // Where the path leaves the grid, the picture stays empty. The linear method sees to that itself.
    maxDistance:
      method === 'linear' ? undefined : 2 * estimateResolution(dataset, { ...grid, quantile: 0.9 }),
  });
}

export function cutSection(loaded: Loaded, path: number[][], options: SectionOptions): Section {
  const { geographic } = new GridIndex(loaded.values, gridOptions(options));
  const measure = geographic ? haversineFromStart : distanceFromStart;
  const stops = [...measure(path)].map((distance, i) => ({ point: path[i], distance }));
  const length = stops[stops.length - 1].distance;
  if (length === 0) throw new Error('The path has no length');
  const points = densifyPath(path, length / COLUMNS, { geographic });

  const cut = cutAt(loaded.values, points, geographic, options);
  const { dim, size } = levelDim(cut, loaded.variable);
  const variable = cut.variables[loaded.variable];
  if (!variable.dims.includes(CELL)) throw new Error(`${loaded.variable} is not on the grid`);
  const heightCut = loaded.heights ? cutAt(loaded.heights, points, geographic, options) : cut;
  const heightName = loaded.height ?? dim;

  const distances = measure(points);
  const tiles = points
    .flatMap((_, column) => {
      const [from, to] = around(distances, column);
      return edgesIn(heightCut, heightName, size, column).map((heights, level): Tile => ({
        distances: [Math.max(0, from), Math.min(length, to)],
        heights,
        value: valueAt(variable, { [dim]: level, [CELL]: column }),
      }));
    })
    .filter(({ heights, value }) => Number.isFinite(value + heights[0] + heights[1]));
  if (tiles.length === 0) throw new Error(`${loaded.variable} has no values along the path`);

  const middles = tiles.map(({ heights }) => (heights[0] + heights[1]) / 2);
  const downwards = growsDownwards(
    heightName,
    attributesOf(heightCut.variables, heightName),
    middles,
  );
  const hasHeight = Object.hasOwn(heightCut.variables, heightName);
  return {
    tiles,
    stops,
    downwards: downwards !== (options.flip ?? false),
    labels: {
      value: labelOf(loaded.variable, variable),
      distance: `distance along the path${geographic ? ' (km)' : ''}`,
      height: hasHeight ? labelOf(heightName, heightCut.variables[heightName]) : `${dim} (index)`,
    },
  };
}
