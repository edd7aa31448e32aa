import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { dataset, EAST, NORTH, variable } from '../test/support/datasets.ts';
import { classicFile } from '../test/support/netcdf.ts';
import { crossSection } from './cross-section.ts';
import { cutSection } from './cross-section/section.ts';

// T is 100 times the level plus the longitude's index. The ground rises by 10 m a degree.
const data = dataset({
  lon: variable({ lon: 5 }, (i) => i - 2, EAST),
  lat: variable({ lat: 1 }, [0], NORTH),
  T: variable({ time: 1, level: 2, lat: 1, lon: 5 }, (i) => 100 * Math.floor(i / 5) + (i % 5), {
    long_name: 'heat <&>',
    units: 'K',
  }),
  HHL: variable({ edge: 3, lat: 1, lon: 5 }, (i) => [900, 500, 10 * (i % 5)][Math.floor(i / 5)], {
    units: 'm',
  }),
  p: variable({ level: 2 }, [500, 900], { units: 'hPa' }),
});
const folder = mkdtempSync(join(tmpdir(), 'iterloom-section-'));
const file = join(folder, 'model.nc');
writeFileSync(file, classicFile(data));
afterAll(() => rmSync(folder, { recursive: true }));

test('tiles follow the terrain, and end where the path leaves the grid', () => {
  const { tiles, downwards } = cutSection(
    data,
    [
      [-2, 0],
      [20, 0],
    ],
    { height: 'HHL' },
  );
  expect(downwards).toBe(false);
  expect(tiles[0]).toMatchObject({ heights: [900, 500], value: 0 });
  expect(tiles.at(-1)).toMatchObject({ heights: [500, 40], value: 104 });
  expect(tiles.at(-1).distances[1]).toBeLessThan(7 * 111.2);
});

test('pressure grows downwards, unless flipped', () => {
  const path = [
    [-2, 0],
    [2, 0],
  ];
  const { tiles, downwards } = cutSection(data, path, { height: 'p' });
  expect([tiles[0].heights, downwards]).toEqual([[300, 700], true]);
  expect(cutSection(data, path, { height: 'p', flip: true }).downwards).toBe(false);
});

test('draws the field, both axes and a colour scale', async () => {
  const svg = await crossSection([file, '-2,0', '2, 0', '--credit', 'Made up']);
  const texts = [...svg.matchAll(/>([^<]+)<\/text>/g)].map((match) => match[1]);
  expect(texts).toEqual(
    expect.arrayContaining([
      'heat &#60;&#38;&#62; (K)',
      'distance along the path (km)',
      '400',
      'level (index)',
      'Made up',
    ]),
  );
  const coloursIn = (id) =>
    svg
      .split(`id="${id}"`)[1]
      .split('</g>')[0]
      .match(/rgb\(.*?\)/g);
  expect(coloursIn('field')).toEqual([coloursIn('scale')[0], coloursIn('scale').at(-1)]);
  expect(svg).not.toMatch(/NaN|undefined/);
});

test.for([
  [[], 'Usage'],
  [['0,0 1,'], '"1," is not a point'],
  [['0,0 0,0'], 'no length'],
  [['90,0 91,0'], 'no values along the path'],
  [['0,0 1,0', '--variable', 'U'], 'the file has lon, lat, T'],
  [['0,0 1,0', '--variable', 'lon'], 'lon has no levels'],
])('explains %j', async ([args, message]) => {
  await expect(crossSection([file, ...args])).rejects.toThrow(message);
});
