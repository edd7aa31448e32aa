import { describe, expect, test } from 'vitest';
import {
  closeTo,
  dataset,
  EAST,
  NORTH,
  valuesOf,
  variable,
} from '../../../test/support/datasets.ts';
import { fixture } from '../../../test/support/netcdf.ts';
import { GridIndex, meshToCfBounds, readNetcdf, selectTransect } from '../index.ts';

const METHODS = ['nearest', 'linear', 'idw', 'rbf'];
const lon = variable({ lon: 5 }, (i) => i, EAST);
const lat = variable({ lat: 5 }, (i) => i, NORTH);
const SIZES = { level: 4, lat: 5, lon: 5 };
const coords = ['lon', 'lat', 'z'];

describe('a third coordinate', () => {
  test.for(METHODS)('is followed down each column by %s', async (method) => {
    const points = [15, 250, 750].map((depth) => [0.4, 0.4, depth]);
    const { T } = selectTransect(await readNetcdf(fixture('glider')), points, { method }).variables;
    expect([T.dims, [...T.data]]).toEqual([['transect_cell'], closeTo([27.7, 23, 13], 4)]);
  });

  test('in pascals does not pull the search to a far column', () => {
    const z = variable(SIZES, (i) => 100_000 - 5000 * Math.floor(i / 25) - 400 * (i % 5), {
      units: 'Pa',
    });
    const data = dataset({ lon, lat, z, T: variable(SIZES, (i) => i) });
    const point = [0.1, 0, 93_400];
    expect(valuesOf(selectTransect(data, [point], { coords }), 'T')).toEqual([25]);
    expect(valuesOf(selectTransect(data, [point], { coords, verticalScale: 1 }), 'T')).toEqual([
      29,
    ]);
    const index = new GridIndex(data, { coords });
    z.data.fill(0);
    expect(index.dims).toEqual(['level', 'lat', 'lon']);
    expect(index.nearest(point, { k: 2 })).toEqual([
      { cell: 25, distance: expect.closeTo(11.12, 2) },
      { cell: 26, distance: expect.closeTo(100.08, 2) },
    ]);
  });

  // The ground rises by 100 m a degree.
  const height = (i) => 100 * (i % 5) + 300 * Math.floor(i / 25) ** 2;
  const hills = dataset({
    lon,
    lat,
    z: variable(SIZES, height, { units: 'm' }),
    T: variable(SIZES, (i) => (i % 5) + height(i) / 100),
    ground: variable({ lat: 5, lon: 5 }, (i) => 100 * (i % 5)),
  });
  const at = (points, options, name = 'T') =>
    valuesOf(selectTransect(hills, points, { coords, exact: true, ...options }), name);

  test.for(['linear', 'rbf'])('over terrain, %s reproduces a linear field', (method) => {
    const points = [
      [1.5, 2.2, 230],
      [3.3, 0.5, 2000],
    ];
    expect(at(points, { method })).toEqual(closeTo([3.8, 23.3], method === 'rbf' ? 2 : 9));
  });

  test.for(METHODS)('beyond the columns, %s gives their end only within maxDistance', (method) => {
    const above = [[2, 2, 9000]];
    expect(at(above, { method })).toEqual([method === 'linear' ? NaN : 31]);
    expect(at(above, { method, maxDistance: 5 })).toEqual([NaN]);
    expect(at(above, { method }, 'ground')).toEqual([200]);
  });

  test('with bounds, the nearest level is the one that holds the point', () => {
    const edges = dataset({
      lon,
      lat,
      z: variable({ edge: 3 }, [0, 10, 100]),
      T: variable({ level: 2 }, [1, 2]),
    });
    const data = meshToCfBounds(edges, 'z', { oldDim: 'edge', newDim: 'level' });
    expect(valuesOf(selectTransect(data, [[0, 0, 11]], { coords }), 'T')).toEqual([2]);
  });

  test('may be joined by time as a fourth, on which it depends', () => {
    const z = variable({ time: 2, level: 2 }, [0, 10, 0, 20]);
    const data = dataset({
      lon,
      lat,
      z,
      time: variable({ time: 2 }, [0, 6]),
      T: variable({ time: 2, level: 2 }, [0, 10, 60, 80]),
    });
    const options = { coords: [...coords, 'time'], method: 'linear' };
    expect(valuesOf(selectTransect(data, [[1, 1, 5, 2]], options), 'T')).toEqual(closeTo([25]));
  });
});

describe('time on the coordinates', () => {
  const path = [
    [0, 0],
    [1, 0],
  ];

  test.for(METHODS)('stays a dimension with %s', async (method) => {
    const data = await readNetcdf(fixture('wrf_time'));
    const { T } = selectTransect(data, path, { coords: ['XLONG', 'XLAT'], method }).variables;
    expect([T.dims, [...T.data]]).toEqual([
      ['Time', 'transect_cell'],
      [1, 2, 11, 12, 21, 22],
    ]);
  });

  test('a grid that moves is cut step by step, and has no index', async () => {
    const data = await readNetcdf(fixture('wrf_time'));
    data.variables.XLONG.data.set([1, 2, 1, 2], 8);
    data.variables.count = variable(
      { y: 2, Time: 3, x: 2 },
      Int8Array.from({ length: 12 }, (_, i) => i),
    );
    data.variables.Time = variable({ Time: 3 }, [5, 6, 7]);
    const cut = selectTransect(data, path, { maxDistance: 9 });
    expect(valuesOf(cut, 'T')).toEqual([1, 2, 11, 12, NaN, 21]);
    expect(valuesOf(cut, 'count')).toEqual([0, 1, 2, 3, NaN, 4]);
    expect([valuesOf(cut, 'Time'), cut.variables.transect_cell_distance.shape]).toEqual([
      [5, 6, 7],
      [2],
    ]);
    expect(() => new GridIndex(data)).toThrow('change along "Time"; read one step');
  });

  test('so are heights that move', () => {
    const sizes = { time: 2, level: 2 };
    const data = dataset({
      lon,
      lat,
      z: variable(sizes, [0, 10, 0, 20]),
      T: variable(sizes, [0, 1, 0, 1]),
    });
    const { T } = selectTransect(data, [[1, 1, 5]], { coords, method: 'linear' }).variables;
    expect([T.dims, [...T.data]]).toEqual([
      ['time', 'transect_cell'],
      [0.5, 0.25],
    ]);
  });

  test("is part of the grid in a satellite's swath", () => {
    const of = (values, attrs) => variable({ time: 2, pixel: 2 }, values, attrs);
    const data = dataset({
      lon: of([0, 1, 0, 1], EAST),
      lat: of([0, 0, 1, 1], NORTH),
      T: of([1, 2, 3, 4]),
    });
    expect(valuesOf(selectTransect(data, [[1, 1]]), 'T')).toEqual([4]);
  });
});
