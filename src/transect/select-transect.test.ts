import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { closeTo, dataset, EAST, NORTH, valuesOf, variable } from '../../test/support/datasets.ts';
import { GridIndex, interpolatePoints, nearestPoints, selectTransect } from './index.ts';

const coords = ['x', 'y'];
const plane = (more) =>
  dataset({ x: variable({ x: 4 }, (i) => i), y: variable({ y: 3 }, (i) => 10 * i), ...more });
const numbered = plane({
  T: variable(
    { y: 3, x: 4 },
    Int16Array.from({ length: 12 }, (_, i) => i),
  ),
});

describe('the nearest cell', () => {
  test('equals brute force for any order of dimensions', () => {
    const SIZES = { time: 2, level: 3, y: 3, x: 4 };
    const orders = fc.shuffledSubarray(Object.keys(SIZES), { minLength: 4 });
    const cells = fc.array(fc.tuple(fc.nat(3), fc.nat(2)), { maxLength: 5 });
    const tabulate = (dims, at, chosen = {}) =>
      dims.length === 0
        ? [at(chosen)]
        : [...Array(dims[0][1]).keys()].flatMap((i) =>
            tabulate(dims.slice(1), at, { ...chosen, [dims[0][0]]: i }),
          );
    const code = ({ time, level, y, x }) => 1000 * time + 100 * level + 10 * y + x;
    fc.assert(
      fc.property(
        orders,
        cells,
        fc.constantFrom('nearest', 'idw', 'rbf'),
        (order, cells, method) => {
          const dims = order.map((dim) => [dim, SIZES[dim]]);
          const data = plane({ T: variable(Object.fromEntries(dims), tabulate(dims, code)) });
          const shift = method === 'nearest' ? 0.4 : 0;
          const points = cells.map(([x, y]) => [x + shift, 10 * y - shift]);
          const { T } = selectTransect(data, points, { coords, exact: true, method }).variables;
          const kept = [
            ...new Map(
              dims.map((dim) => (coords.includes(dim[0]) ? ['transect_cell', cells.length] : dim)),
            ),
          ];
          const expected = tabulate(kept, (at) =>
            code({ ...at, x: cells[at.transect_cell][0], y: cells[at.transect_cell][1] }),
          );
          expect(T).toEqual(variable(Object.fromEntries(kept), expected, T.attrs));
        },
      ),
    );
  });

  test('without exact each cell comes once, at the distance where the path first meets it', () => {
    const cut = nearestPoints(
      numbered,
      [
        [2, 0],
        [1.75, 0],
        [1, 0],
        [2, 0],
        [3, 0],
      ],
      { coords },
    );
    expect(cut.variables.T.data).toEqual(Int16Array.of(2, 1, 3));
    expect(valuesOf(cut, 'x')).toEqual([2, 1, 3]);
    expect(valuesOf(cut, 'transect_cell_distance')).toEqual([0, 1, 3]);
    expect(cut.variables).not.toHaveProperty('transect_cell_haversine');
  });

  test('beyond maxDistance a point is left out, or with exact is NaN', () => {
    const data = plane({
      ...numbered.variables,
      big: variable({ x: 4 }, BigInt64Array.of(1n, 2n, 3n, 4n)),
      id: variable({ x: 4, letters: 1 }, Buffer.from('abcd'), { _Encoding: 'utf-8' }),
    });
    const points = [
      [0, 2],
      [0, 5],
      [1, 20],
    ];
    const some = selectTransect(data, points, { coords, maxDistance: 2 });
    expect([valuesOf(some, 'T'), valuesOf(some, 'big')]).toEqual([
      [0, 9],
      [1n, 2n],
    ]);
    const all = selectTransect(data, points, { coords, maxDistance: 2, exact: true });
    expect(['T', 'big', 'id'].map((name) => valuesOf(all, name))).toEqual([
      [0, NaN, 9],
      [1, NaN, 2],
      [97, 0, 98],
    ]);
  });

  test('crosses the antimeridian, whichever way longitudes are counted', () => {
    const data = dataset({
      lat: variable({ lat: 1 }, [0], NORTH),
      lon: variable({ lon: 360 }, (i) => i, EAST),
    });
    const cut = selectTransect(
      data,
      [
        [179, 0],
        [-179, 0],
        [-0.2, 0],
      ],
      { coords: ['lat', 'lon'] },
    );
    expect(valuesOf(cut, 'lon')).toEqual([179, 181, 0]);
    expect(valuesOf(cut, 'transect_cell_distance')).toEqual(closeTo([0, 2, 180.8]));
    expect(valuesOf(cut, 'transect_cell_haversine')).toEqual(
      closeTo([0, 2, 180.8].map((d) => (d * 6371 * Math.PI) / 180)),
    );
  });

  test('takes points in radians on a grid in radians', () => {
    const units = { units: 'radian' };
    const data = dataset({
      clon: variable({ n: 2 }, [3.1, 2], units),
      clat: variable({ n: 2 }, [0, 0], units),
    });
    const options = { coords: ['clon', 'clat'] };
    const cut = selectTransect(
      data,
      [
        [-3, 0],
        [-4, 0],
      ],
      options,
    );
    expect(valuesOf(cut, 'clon')).toEqual([3.1, 2]);
    expect(valuesOf(cut, 'transect_cell_haversine')).toEqual(closeTo([0, 6371]));
    expect(() => selectTransect(data, [[10, 50]], options)).toThrow('a latitude in radians');
  });

  test('follows a height that differs from column to column', () => {
    const sizes = { level: 2, y: 3, x: 4 };
    const data = plane({
      z: variable(sizes, (i) => (i < 12 ? 0 : 100) + 10 * (i % 4)),
      T: variable(sizes, (i) => i),
    });
    const cut = selectTransect(
      data,
      [
        [0, 0, 1],
        [3, 20, 129],
      ],
      { coords: ['x', 'y', 'z'] },
    );
    expect(cut.variables.T).toMatchObject({
      dims: ['transect_cell'],
      data: Float64Array.of(0, 23),
    });
  });
});

test('keeps the attributes true, and the input as it was', () => {
  const data = plane({
    T: variable({ time: 1, y: 3, x: 4 }, (i) => i, { units: 'K', coordinates: 'gone height' }),
    height: variable({}, [2]),
    time: variable({ time: 1 }, [0]),
    total: variable({ time: 1 }, [5]),
    x_bnds: variable({ x: 4, bnds: 2 }, (i) => i),
  });
  data.attrs.title = 'test';
  data.variables.x.attrs.bounds = 'x_bnds';
  const before = JSON.stringify(data);
  const { variables, attrs } = selectTransect(data, [[1, 0]], { coords, cellDim: 'leg' });
  expect(attrs).toEqual({ title: 'test' });
  expect(variables.T.attrs).toEqual({ units: 'K', coordinates: 'height x y leg_distance' });
  expect(variables.x_bnds).toEqual(variable({ leg: 1, bnds: 2 }, [2, 3]));
  expect(variables.total).toEqual(data.variables.total);
  variables.time.attrs.changed = 'yes';
  const between = interpolatePoints(data, [[1.5, 0]], { coords }).variables;
  expect(between.x).toEqual(variable({ transect_cell: 1 }, [1.5]));
  expect(between).not.toHaveProperty('x_bnds');
  expect(JSON.stringify(data)).toBe(before);
});

test('one index serves other paths and datasets, and a cut can be cut again', () => {
  const index = new GridIndex(numbered, { coords });
  const later = dataset({ U: variable({ x: 4, y: 3 }, (i) => i) });
  expect(valuesOf(selectTransect(later, new Set([[1, 20]]), { index }), 'U')).toEqual([5]);
  const cut = selectTransect(
    numbered,
    [
      [0, 0],
      [3, 20],
    ],
    { index, coords },
  );
  expect(valuesOf(selectTransect(cut, [[3, 19]], { coords }), 'T')).toEqual([11]);
  expect(() => selectTransect(cut, [], { index })).toThrow('must be of size 3, as in the index');
  expect(() => selectTransect(numbered, [], { index, coords: ['x'] })).toThrow(
    'those of the index',
  );
});

describe('interpolation', () => {
  const field = (at, attrs = [{}, {}], [x0, y0] = [0, 0]) =>
    dataset({
      x: variable({ x: 8 }, (i) => x0 + i, attrs[0]),
      y: variable({ y: 8 }, (i) => y0 + i, attrs[1]),
      T: variable({ y: 8, x: 8 }, (i) => at(i % 8, Math.floor(i / 8))),
    });
  const at = (data, point, options) =>
    valuesOf(interpolatePoints(data, [point], { coords, ...options }), 'T')[0];
  const inside = fc.tuple(
    ...coords.map(() => fc.integer({ min: 100, max: 599 }).map((n) => n / 100)),
  );
  const KERNELS = ['thinPlate', 'linear', 'cubic', 'multiquadric', 'gaussian'];

  test('idw equals brute force, and skips NaN', () => {
    const cells = fc.uniqueArray(
      fc.tuple(fc.nat(999), fc.nat(999), fc.option(fc.nat(99), { nil: NaN })),
      { minLength: 1, selector: ([x]) => x },
    );
    fc.assert(
      fc.property(cells, fc.integer({ min: 1, max: 6 }), fc.nat(3), (cells, k, power) => {
        const column = (axis) =>
          variable(
            { n: cells.length },
            cells.map((cell) => cell[axis]),
          );
        const point = [100 * Math.PI, 100 * Math.E];
        const near = cells
          .map(([x, y, value]) => ({ value, distance: Math.hypot(x - point[0], y - point[1]) }))
          .sort((a, b) => a.distance - b.distance)
          .slice(0, k)
          .filter(({ value }) => !Number.isNaN(value));
        const sum = (term) =>
          near.reduce((total, cell) => total + term(cell) / cell.distance ** power, 0);
        const expected = sum(({ value }) => value) / sum(() => 1);
        const actual = at(dataset({ x: column(0), y: column(1), T: column(2) }), point, {
          k,
          power,
        });
        expect(actual).toEqual(near.length > 0 ? expect.closeTo(expected, 9) : NaN);
      }),
    );
  });

  test.for(KERNELS)(
    'rbf with %s reproduces a plane with holes, and beats idw on a wave',
    (kernel) => {
      const slope = (x, y) => 3 * x - 2 * y + 1;
      const holes = field((x, y) => ((x + 3 * y) % 7 === 0 ? NaN : slope(x, y)));
      const wave = (x, y) => Math.sin(x / 2) * Math.cos(y / 3);
      const errors = { idw: 0, rbf: 0 };
      for (const point of fc.sample(inside, 30)) {
        expect(at(holes, point, { method: 'rbf', kernel })).toBeCloseTo(slope(...point), 8);
        for (const method in errors)
          errors[method] += Math.abs(at(field(wave), point, { method, kernel }) - wave(...point));
      }
      expect(errors.rbf).toBeLessThan(errors.idw / 2);
    },
  );

  describe.for(['idw', 'rbf'])('%s', (method) => {
    test('is exact at a cell under any of its longitudes, and NaN without neighbours', () => {
      const data = field((x, y) => Math.sqrt(x + 8 * y), [EAST, NORTH], [176.1, 50]);
      expect(at(data, [-177.9, 52], { method })).toBe(Math.sqrt(22));
      expect(at(data, [0, 0], { method, maxDistance: 500 })).toBe(NaN);
      expect(
        at(
          field(() => NaN),
          [1, 1],
          { method },
        ),
      ).toBe(NaN);
      expect(
        at(
          field((x, y) => (x === 1 && y === 1 ? NaN : 0.1)),
          [1, 1],
          { method },
        ),
      ).toBe(0.1);
    });

    test('stays sane at a pole, on a line of cells, and far outside the grid', () => {
      const polar = field((x, y) => y, [EAST, NORTH], [0, 83]);
      expect(at(polar, [200, 90], { method })).toBe(7);
      expect(at(polar, [3.5, 89.9], { method })).toBeCloseTo(6.9, 0);
      const line = dataset({
        x: variable({ n: 4 }, [0, 1, 1, 2]),
        y: variable({ n: 4 }, [0, 1, 1, 2]),
        T: variable({ n: 4 }, [0, 1, 1, 2]),
      });
      expect(at(line, [0.5, 1.5], { method })).toBeCloseTo(1, 9);
      expect(
        Math.abs(
          at(
            field((x) => x),
            [1000, 3],
            { method },
          ),
        ),
      ).toBeLessThanOrEqual(7);
    });

    test('blends integers and longitudes, but not flags', () => {
      const pair = (data, attrs) => variable({ n: 2 }, data, attrs);
      const data = dataset({
        x: pair([0, 1]),
        y: pair([0, 0]),
        count: pair(Int8Array.of(1, 2)),
        single: pair(Float32Array.of(1, 2)),
        lon: pair([179, -179], EAST),
        soil: pair(Int8Array.of(1, 2), { flag_values: [1, 2] }),
      });
      const cut = selectTransect(data, [[0.5, 0]], { coords, method });
      expect(['count', 'lon', 'soil'].flatMap((name) => valuesOf(cut, name))).toEqual(
        closeTo([1.5, 180, 1]),
      );
      expect(cut.variables.single.data).toEqual(Float32Array.of(1.5));
    });
  });

  test('rbf follows a smooth field across the antimeridian', () => {
    const data = field((x, y) => x + y, [EAST, NORTH], [177, 60]);
    expect(at(data, [-179.7, 63.4], { method: 'rbf' })).toBeCloseTo(6.7, 2);
  });
});

const broken = (change) => plane({ T: { ...numbered.variables.T, ...change } });

test.for([
  [[null, [], { coords }], TypeError, 'dataset must be'],
  [[plane({ T: 1 }), [], { coords }], TypeError, 'variable "T" must be'],
  [[broken({ dims: 'yx' }), [], { coords }], TypeError, 'dims of variable "T"'],
  [[broken({ shape: [12] }), [], { coords }], TypeError, 'shape of variable "T"'],
  [[broken({ data: [1] }), [], { coords }], TypeError, 'a typed array'],
  [[broken({ attrs: null }), [], { coords }], TypeError, 'attrs of variable "T"'],
  [[broken({ data: new Int8Array(2) }), [], { coords }], RangeError, 'of length 12, got 2'],
  [[broken({ shape: [4, 3] }), [], { coords }], RangeError, 'of size 3 as elsewhere'],
  [[numbered, [], null], TypeError, 'options must be'],
  [[numbered, [], {}], TypeError, 'coords must be'],
  [[numbered, [], { coords: ['x', 'constructor'] }], RangeError, 'the dataset has "x", "y", "T"'],
  [[numbered, [], { coords: ['x'], geographic: true }], RangeError, 'a longitude and a latitude'],
  [[numbered, [], { index: {} }], TypeError, 'a GridIndex'],
  [[numbered, 5, { coords }], TypeError, 'an iterable of points'],
  [[numbered, [1, 2], { coords }], TypeError, 'points[0] must be an array'],
  [[numbered, [[1, 2, 3]], { coords }], RangeError, 'of length 2, got 3'],
  [
    [
      numbered,
      [
        [1, 2],
        [1, NaN],
      ],
      { coords },
    ],
    RangeError,
    'points[1][1] must be a finite number',
  ],
  [[numbered, [[53, 120]], { coords, geographic: true }], RangeError, '[longitude, latitude]'],
  [[numbered, [], { coords, method: 'cubic' }], RangeError, '"nearest" or "idw" or "rbf"'],
  [[numbered, [], { coords, method: 'rbf', kernel: 'x' }], RangeError, 'kernel must be'],
  [[numbered, [], { coords, method: 'idw', k: 257 }], RangeError, 'at most 256'],
  [[numbered, [], { coords, maxDistance: -1 }], RangeError, 'maxDistance must be'],
  [[numbered, [], { coords, cellDim: '' }], TypeError, 'cellDim must be'],
  [[numbered, [], { coords: ['x'], cellDim: 'y' }], RangeError, 'pass another cellDim'],
])('bad arguments %#', ([args, Kind, message]) => {
  expect(() => selectTransect(...args)).toThrow(Kind);
  expect(() => selectTransect(...args)).toThrow(/^selectTransect: /);
  expect(() => selectTransect(...args)).toThrow(message);
});
