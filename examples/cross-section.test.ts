import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { dataset, EAST, NORTH, variable } from '../test/support/datasets.ts';
import { classicFile } from '../test/support/netcdf.ts';
import { barOf, paintAt, textsOf } from '../test/support/pictures.ts';
import { crossSection } from './cross-section.ts';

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

test('draws the first field over its terrain', async () => {
  const svg = await crossSection([file, '-2,0', '2, 0', '--title', 'Made up', '--rhumb']);
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining([
      'Made up',
      'heat &#60;&#38;&#62; (K)',
      'distance along the path (km)',
      'HHL (m)',
    ]),
  );
  expect([0.1, 0.8, 0.99].map((down) => paintAt(svg, 0.99, down))).toEqual([
    barOf(svg)[0],
    barOf(svg).at(-1),
    'ground',
  ]);
});

test('the picture is empty where the path leaves the grid', async () => {
  const svg = await crossSection([file, '-2,0 20,0', '--method', 'nearest', '--height', 'p']);
  expect([paintAt(svg, 0.01, 0.1), paintAt(svg, 0.5, 0.1)]).toEqual([barOf(svg)[0], 'missing']);
});

test('heights and coordinates may come from other files, on a wider grid', async () => {
  const constants = saved('constants.nc', {
    lon: variable({ lon: 7 }, (i) => i - 3, EAST),
    lat,
    HHL: variable(
      { time: 1, edge: 3, lat: 1, lon: 7 },
      (i) => [900, 500, 50 * (i % 7)][Math.floor(i / 7)],
      { units: 'm' },
    ),
  });
  const files = [saved('T.nc', { T }), saved('grid.nc', { lon, lat }), constants];
  const svg = await crossSection([...files, '-2,0 2,0', '--height', 'HHL']);
  expect([0.01, 0.99].map((across) => paintAt(svg, across, 0.9) === 'ground')).toEqual([
    false,
    true,
  ]);
});

test('a dimension that is not called time must be selected by its name', async () => {
  const months = saved('months.nc', {
    lon,
    lat,
    T: variable(
      { month: 2, level: 2, lat: 1, lon: 5 },
      (i) => 1000 * Math.floor(i / 10) + (i % 10),
    ),
  });
  const draw = (...args) => crossSection([months, '-2,0 2,0', ...args]);
  await expect(draw()).rejects.toThrow('2 steps along "month"');
  await expect(draw('--time', '1')).rejects.toThrow('no dimension "time"');
  expect(textsOf(await draw('--select', 'month=1'))).toContain('1004');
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
  expect(textsOf(await crossSection([geos, '-2,0 2,0']))).toContain('lev (index)');
});

test.for([
  [[], 'Usage'],
  [['0,0 1,'], '"1," is not a point'],
  [['0,0 0,0'], 'no length'],
  [['90,0 91,0'], 'has no values'],
  [['0,0 1,0', '--variable', 'U'], 'among lon, lat, T'],
  [['0,0 1,0', '--select', 'level'], 'not a step'],
])('explains %j', async ([args, message]) => {
  await expect(crossSection([file, ...args])).rejects.toThrow(message);
});
