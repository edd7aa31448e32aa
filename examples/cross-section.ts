// Draws the vertical cross-section of a NetCDF variable along a path, as an SVG picture.
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { drawSection } from './cross-section/draw.ts';
import { load } from './cross-section/load.ts';
import { cutSection } from './cross-section/section.ts';

const USAGE = `Usage: cross-section FILE... "LON,LAT LON,LAT ..." [options] > picture.svg

A FILE is a path or a URL. The variable, its heights and its coordinates may be in different files.

  --variable NAME    what to draw (default: the first variable with levels)
  --time INDEX       the time step (default: 0)
  --coords X,Y       the horizontal coordinates (default: longitude and latitude)
  --grid-units UNIT  degrees or radians, if the file does not say
  --height NAME      the height of each level, or of the edges between levels
  --method NAME      linear, nearest, idw or rbf (default: linear)
  --flip             turn the vertical axis over
  --credit TEXT      a line below the picture (default: the files' names)`;

function parsePath(text: string): number[][] {
  const pairs = text.replace(/\s*,\s*/g, ',').match(/[^\s;]+/g) ?? [];
  if (pairs.length < 2) throw new Error(`A path needs two points or more.\n\n${USAGE}`);
  return pairs.map((pair) => {
    const point = pair.split(',').map((number) => (number === '' ? NaN : Number(number)));
    if (point.length === 2 && point.every(Number.isFinite)) return point;
    throw new Error(`"${pair}" is not a point such as 9.99,53.55`);
  });
}

export async function crossSection(args: string[]): Promise<string> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    // The space keeps a western longitude from being taken for an option.
    args: args.map((arg) => (/^-[\d.]/.test(arg) ? ` ${arg}` : arg)),
    options: {
      variable: text,
      time: text,
      coords: text,
      'grid-units': text,
      height: text,
      method: text,
      credit: text,
      flip: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const firstPoint = positionals.findIndex((arg) => /^\s*[-+]?[\d.]+\s*,/.test(arg));
  if (firstPoint < 1) throw new Error(USAGE);
  const files = positionals.slice(0, firstPoint);
  const path = parsePath(positionals.slice(firstPoint).join(' '));
  const options = {
    ...values,
    time: Number(values.time ?? 0),
    coords: values.coords?.split(','),
    gridUnits: values['grid-units'],
  };
  const section = cutSection(await load(files, options), path, options);
  return drawSection(
    section,
    values.credit ?? files.map((file) => basename(file.split('?')[0])).join(', '),
  );
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  try {
    process.stdout.write(await crossSection(process.argv.slice(2)));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
