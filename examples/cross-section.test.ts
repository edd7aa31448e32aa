import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { dataset, EAST, NORTH, variable } from '../test/support/datasets.ts';
import { classicFile } from '../test/support/netcdf.ts';
import { crossSection } from './cross-section.ts';
import { load } from './cross-section/load.ts';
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
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, variables) {
  writeFileSync(join(folder, name), classicFile(dataset(variables)));
  return join(folder, name);
}

const { lon, lat, T } = data.variables;
const file = saved('model.nc', data.variables);
const PATH = [
  [-2, 0],
  [2, 0],
];
const sectionOf = async (files, options = {}, path = PATH) =>
  cutSection(await load(files, options), path, options);

test('tiles follow the terrain, and end where the path leaves the grid', async () => {
  const { tiles, downwards } = await sectionOf([file], { height: 'HHL', method: 'nearest' }, [
    [-2, 0],
    [20, 0],
  ]);
  expect(downwards).toBe(false);
  expect(tiles[0]).toMatchObject({ heights: [900, 500], value: 0 });
  expect(tiles.at(-1)).toMatchObject({ heights: [500, 40], value: 104 });
  expect(tiles.at(-1).distances[1]).toBeLessThan(7 * 111.2);
});

test('pressure grows downwards, unless flipped', async () => {
  const { tiles, downwards } = await sectionOf([file], { height: 'p' });
  expect([tiles[0].heights, downwards]).toEqual([[300, 700], true]);
  expect((await sectionOf([file], { height: 'p', flip: true })).downwards).toBe(false);
});

test('heights and coordinates may come from other files, on a wider grid', async () => {
  const constants = saved('constants.nc', {
    lon: variable({ lon: 7 }, (i) => i - 3, EAST),
    lat,
    HHL: variable(
      { time: 1, edge: 3, lat: 1, lon: 7 },
      (i) => [900, 500, i % 7][Math.floor(i / 7)],
      { units: 'm' },
    ),
  });
  const files = [saved('T.nc', { T }), saved('grid.nc', { lon, lat }), constants];
  expect((await sectionOf(files, { height: 'HHL' })).tiles.at(-1)).toMatchObject({
    heights: [500, 5],
    value: 104,
  });
});

test.for([
  ['bottom_top', undefined, {}, false],
  ['level', undefined, {}, true],
  ['depth', [5, 50], { units: 'm' }, true],
  ['depth', [-5, -50], { units: 'm' }, false],
  ['k', [5, 50], { units: 'm', positive: 'DOWN' }, true],
  ['z', [5, 50], { units: 'm' }, false],
  ['lev', [0.9, 0.1], { standard_name: 'atmosphere_sigma_coordinate', positive: 'up' }, true],
])('knows which way up %s is, with %j and %j', async ([dim, levels, attrs, downwards]) => {
  const axis = levels && { [dim]: variable({ [dim]: 2 }, levels, attrs) };
  const field = variable({ [dim]: 2, lat: 1, lon: 5 }, T.data);
  expect((await sectionOf([saved('up.nc', { lon, lat, field, ...axis })])).downwards).toBe(
    downwards,
  );
});

test('draws WRF over its geopotential, at the chosen time', async () => {
  const faces = { Time: 2, bottom_top_stag: 3, lat: 1, lon: 5 };
  const wrf = saved('wrf.nc', {
    lon,
    lat,
    T: variable({ Time: 2, bottom_top: 2, lat: 1, lon: 5 }, (i) => i),
    PH: variable(faces, (i) => (i < 15 ? 0 : 98.1)),
    PHB: variable(faces, (i) => 981 * (Math.floor(i / 5) % 3)),
  });
  const { tiles, downwards } = await sectionOf([wrf], { time: 1 });
  expect([tiles[0].heights, tiles[0].value, downwards]).toEqual([[10, 110], 10, false]);
});

test('draws a cubed sphere against its levels, not its faces', async () => {
  const cube = { nf: 2, Ydim: 1, Xdim: 2 };
  const geos = saved('geos.nc', {
    Xdim: variable({ Xdim: 2 }, [1, 2], EAST),
    Ydim: variable({ Ydim: 1 }, [1], NORTH),
    lons: variable(cube, [-2, -1, 1, 2], EAST),
    lats: variable(cube, [0, 0, 0, 0], NORTH),
    T: variable({ lev: 3, ...cube }, (i) => i),
  });
  const { tiles, labels } = await sectionOf([geos]);
  expect([labels.height, tiles.at(-1).value]).toEqual(['lev (index)', 11]);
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
  [['0,0 1,0', '--variable', 'HHL', '--height', 'p'], 'p has 2 levels, not 3 or 4'],
  [['0,0 1,0', '--variable', 'lon'], 'lon has no levels'],
])('explains %j', async ([args, message]) => {
  await expect(crossSection([file, ...args])).rejects.toThrow(message);
});
