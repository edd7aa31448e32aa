// Draws the vertical cross-section of a NetCDF variable along a path, as an SVG picture.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { readNetcdf } from 'iterloom/transect';
import { drawSection } from './cross-section/draw.ts';
import { cutSection } from './cross-section/section.ts';

const USAGE = `Usage: cross-section FILE "LON,LAT LON,LAT ..." [options] > picture.svg

  --variable NAME  what to draw (default: the first variable with levels)
  --coords X,Y     the horizontal coordinates (default: found by their units)
  --height NAME    the height of each level, or of the edges between levels
  --method NAME    nearest, idw or rbf (default: nearest)
  --flip           turn the vertical axis over
  --credit TEXT    a line below the picture (default: the file's name)`;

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
      coords: text,
      height: text,
      method: text,
      credit: text,
      flip: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const [file, ...points] = positionals;
  const path = parsePath(points.join(' '));
  const section = cutSection(await readNetcdf(await readFile(file)), path, {
    ...values,
    coords: values.coords?.split(','),
  });
  return drawSection(section, values.credit ?? basename(file));
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  try {
    process.stdout.write(await crossSection(process.argv.slice(2)));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
