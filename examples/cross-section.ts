// Draws the vertical cross-section of a NetCDF variable along a path, as an SVG picture.
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import {
  type AngleUnits,
  type ColorScheme,
  densifyPath,
  distanceFromStart,
  drawSection,
  estimateResolution,
  GridIndex,
  haversineFromStart,
  selectTransect,
  type TransectOptions,
} from 'iterloom/transect';
import { load } from './cross-section/load.ts';

const USAGE = `Usage: cross-section FILE... "LON,LAT LON,LAT ..." [options] > picture.svg

A FILE is a path or a URL. The variable, its heights and its coordinates may be in different files.

  --variable NAME     what to draw (default: the first variable with the most dimensions)
  --time INDEX        the time step (default: 0)
  --select DIM=INDEX  the step along another dimension; may be repeated
  --coords X,Y        the horizontal coordinates (default: longitude and latitude)
  --grid-units UNIT   degrees or radians, if the file does not say
  --height NAME       the height of each level, or of the edges between levels
  --mask NAME         a variable that is nonzero on valid cells
  --method NAME       linear, nearest, idw or rbf (default: linear)
  --rhumb             keep a constant bearing, as along a latitude
  --contours NAME     the variable to draw lines of
  --colors NAME       the colour scale, such as magma
  --title TEXT        the heading`;

const COLUMNS = 400;

function parsePath(text: string): number[][] {
  const pairs = text.replace(/\s*,\s*/g, ',').match(/[^\s;]+/g) ?? [];
  if (pairs.length < 2) throw new Error(`A path needs two points or more.\n\n${USAGE}`);
  return pairs.map((pair) => {
    const point = pair.split(',').map((number) => (number === '' ? NaN : Number(number)));
    if (point.length === 2 && point.every(Number.isFinite)) return point;
    throw new Error(`"${pair}" is not a point such as 9.99,53.55`);
  });
}

function parseStep(text: string): [string, number] {
  const match = /^(.+)=(-?\d+)$/.exec(text);
  if (match) return [match[1], Number(match[2])];
  throw new Error(`"${text}" is not a step such as month=1`);
}

export async function crossSection(args: string[]): Promise<string> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    // The space keeps a western longitude from being taken for an option.
    args: args.map((arg) => (/^-[\d.]/.test(arg) ? ` ${arg}` : arg)),
    options: {
      variable: text,
      time: text,
      select: { type: 'string', multiple: true },
      coords: text,
      'grid-units': text,
      height: text,
      mask: text,
      method: text,
      rhumb: { type: 'boolean' },
      contours: text,
      colors: text,
      title: text,
    },
    allowPositionals: true,
  });
  const firstPoint = positionals.findIndex((arg) => /^\s*[-+]?[\d.]+\s*,/.test(arg));
  if (firstPoint < 1) throw new Error(USAGE);
  const path = parsePath(positionals.slice(firstPoint).join(' '));
  const { variable, height, mask, contours, title } = values;
  const { name, grids } = await load(positionals.slice(0, firstPoint), {
    variable,
    extras: [height, mask, contours],
    time: values.time === undefined ? undefined : Number(values.time),
    select: Object.fromEntries((values.select ?? []).map(parseStep)),
  });

  const grid = {
    coords: values.coords?.split(','),
    gridUnits: values['grid-units'] as AngleUnits | undefined,
  };
  const { geographic } = new GridIndex(grids[0], grid);
  const length = (geographic ? haversineFromStart : distanceFromStart)(path).at(-1);
  if (!length) throw new Error('The path has no length');
  const points = densifyPath(path, length / COLUMNS, {
    geographic,
    line: values.rhumb ? 'rhumb' : undefined,
  });
  const method = (values.method ?? 'linear') as TransectOptions['method'];
  const cuts = grids.map((dataset, i) =>
    selectTransect(dataset, points, {
      ...grid,
      method,
      exact: true,
      mask: i === 0 ? mask : undefined,
      pointUnits: geographic ? 'degrees' : undefined,
      // Where the path leaves the grid, the picture stays empty. The linear method sees to that itself.
      maxDistance:
        method === 'linear'
          ? undefined
          : 2 * estimateResolution(dataset, { ...grid, quantile: 0.9 }),
    }),
  );
  const cut = cuts.reduce((all, { variables }) => ({
    ...all,
    variables: { ...variables, ...all.variables },
  }));
  return drawSection(cut, name, {
    vertical: height,
    contours,
    title,
    colors: values.colors as ColorScheme | undefined,
  });
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  try {
    process.stdout.write(await crossSection(process.argv.slice(2)));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
