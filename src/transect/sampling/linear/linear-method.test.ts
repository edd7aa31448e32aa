import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  closeTo,
  dataset,
  EAST,
  NORTH,
  valuesOf,
  variable,
} from '../../../../test/support/datasets.ts';
import { fixture } from '../../../../test/support/netcdf.ts';
import { GridIndex, readNetcdf, selectTransect } from '../../index.ts';

const at = (data, points, options) =>
  valuesOf(selectTransect(data, points, { coords: ['x', 'y'], method: 'linear', ...options }), 'T');
const slope = ([x, y]) => 3 * x - 2 * y + 1;

/** Cells at `place(column, row)`, as rows or as a plain list. */
function gridOf(kind, [columns, rows], place, field, attrs = []) {
  const sizes = kind === 'curvilinear' ? { j: rows, i: columns } : { n: rows * columns };
  const of = (pick, more) =>
    variable(sizes, (n) => pick(place(n % columns, Math.floor(n / columns))), more);
  return dataset({ x: of(([x]) => x, attrs[0]), y: of(([, y]) => y, attrs[1]), T: of(field) });
}

describe('on a rectilinear grid', () => {
  test('is bilinear, whatever the order and spacing of the axes', () => {
    const axis = fc.uniqueArray(fc.integer({ min: -40, max: 40 }), { minLength: 2, maxLength: 6 });
    const number = fc.integer({ min: -450, max: 450 }).map((n) => n / 10);
    const field = (x, y) => x * y + slope([x, y]);
    fc.assert(
      fc.property(axis, axis, number, number, fc.boolean(), (xs, ys, x, y, geographic) => {
        const data = dataset({
          x: variable({ x: xs.length }, xs),
          y: variable({ y: ys.length }, ys),
          T: variable(
            { x: xs.length, y: ys.length },
            xs.flatMap((a) => ys.map((b) => field(a, b))),
          ),
        });
        const isOn = (value, list) => Math.min(...list) <= value && value <= Math.max(...list);
        expect(at(data, [[x, y]], { geographic })).toEqual(
          closeTo([isOn(x, xs) && isOn(y, ys) ? field(x, y) : NaN]),
        );
      }),
    );
  });

  test('is NaN on land, next to it and off the grid, but not at a coastal cell', async () => {
    const points = [
      [1, 0],
      [0.5, 0.5],
      [40, 40],
      [0, 0.5],
      [2, 1],
      [362, 0],
    ];
    const cut = selectTransect(await readNetcdf(fixture('coast')), points, { method: 'linear' });
    expect(valuesOf(cut, 'sst')).toEqual([NaN, NaN, NaN, 28, 22, 22]);
  });

  test.for([
    [
      [0, 90, 180, 270],
      [0, 1, 2, 3],
      [
        [-45, 0],
        [315, 0],
        [45, 0],
      ],
      [1.5, 1.5, 0.5],
    ],
    [
      [-180, -60, 60, 180],
      [0, 1, 5, 0],
      [
        [120, 0],
        [-120, 0],
      ],
      [2.5, 0.5],
    ],
    [
      [170, 178, -178, -170],
      [0, 1, 2, 3],
      [
        [180, 0],
        [0, 0],
        [191, 0],
      ],
      [1.5, NaN, NaN],
    ],
  ])('closes the longitudes %j only if they go round', ([lons, values, points, expected]) => {
    const data = dataset({
      x: variable({ x: 4 }, lons, EAST),
      y: variable({ y: 1 }, [0], NORTH),
      T: variable({ y: 1, x: 4 }, values),
    });
    expect(at(data, points)).toEqual(closeTo(expected));
  });

  test('finds the edge of 32-bit coordinates, takes flags whole, and heeds maxDistance', () => {
    const data = dataset({
      x: variable({ x: 2 }, Float32Array.of(0.1, 0.7)),
      T: variable({ x: 2 }, Int8Array.of(1, 2), { flag_values: [1, 2] }),
    });
    const points = [[0.1], [0.7], [0.5], [0.8]];
    expect(at(data, points, { coords: ['x'] })).toEqual([1, 2, 2, NaN]);
    expect(at(data, points, { coords: ['x'], maxDistance: 0.1 })).toEqual([1, 2, NaN, NaN]);
  });
});

describe.for(['curvilinear', 'unstructured'])('on a %s grid', (kind) => {
  test.for([[[]], [[EAST, NORTH]]])(
    'is exact on a linear field, and NaN outside (%j)',
    ([attrs]) => {
      const bend = (u, v) => [175 + u + 1.7 * v + 0.02 * v * v, 40 + 0.6 * v + 0.01 * u * u];
      const data = gridOf(kind, [9, 9], bend, slope, attrs);
      const share = fc.integer({ min: 50, max: 750 }).map((n) => n / 100);
      const points = [...fc.sample(fc.tuple(share, share), 60), [0, 0], [3, 8]].map((p) =>
        bend(...p),
      );
      expect(at(data, points)).toEqual(closeTo(points.map(slope), 7));
      expect(at(data, [bend(-0.5, 4), bend(4, 9), [0, -42], [0, 42]])).toEqual([
        NaN,
        NaN,
        NaN,
        NaN,
      ]);
    },
  );

  test('crosses the seam of a global grid', () => {
    const data = gridOf(
      kind,
      [12, 4],
      (i, j) => [30 * i, 20 * j],
      ([x]) => (x === 0 ? 360 : x),
      [EAST, NORTH],
    );
    expect(
      at(data, [
        [-10, 30],
        [345, 5],
        [100, 61],
      ]),
    ).toEqual(closeTo([350, 345, NaN]));
  });

  test('covers a pole', () => {
    const place = (i, j) => [
      (Math.atan2(j - 3.4, i - 3.7) * 180) / Math.PI,
      90 - Math.hypot(i - 3.7, j - 3.4),
    ];
    const field = ([lon, lat]) => (90 - lat) * Math.cos((lon * Math.PI) / 180);
    const points = [
      [0, 90],
      [77, 89.9],
      [180, 89],
      [-100, 88],
    ];
    expect(at(gridOf(kind, [8, 8], place, field, [EAST, NORTH]), points)).toEqual(
      closeTo(points.map(field), 2),
    );
  });

  test('does not bridge a bay whose cells have no position', () => {
    const data = gridOf(kind, [20, 8], (i, j) => (i > 4 && i < 15 ? [NaN, NaN] : [i, j]), slope);
    expect(
      at(data, [
        [9.5, 3.5],
        [3.5, 3.2],
      ]),
    ).toEqual(closeTo([NaN, slope([3.5, 3.2])]));
  });
});

test('of two ways to cut scattered cells into triangles, takes the one with the short diagonal', () => {
  const column = (...values) => variable({ n: 4 }, values);
  const data = dataset({ x: column(-2, 2, 0, 0), y: column(0, 0, -1, 1), T: column(8, 8, 0, 0) });
  expect(
    at(data, [
      [0, 0],
      [0.5, 0.1],
    ]),
  ).toEqual(closeTo([0, 2]));
});

test('works in a cloud of points in three dimensions, but not on an index that joins columns', () => {
  const of = (pick, sizes = { n: 27 }) =>
    variable(sizes, (n) => pick([n % 3, Math.floor(n / 3) % 3, Math.floor(n / 9)]));
  const cube = (sizes) =>
    dataset({
      x: of((p) => p[0], sizes),
      y: of((p) => p[1], sizes),
      z: of((p) => p[2], sizes),
      T: of((p) => slope(p) + p[2], sizes),
    });
  const coords = ['x', 'y', 'z'];
  expect(
    at(
      cube(),
      [
        [0.3, 1.4, 1.2],
        [1, 1, 2.1],
      ],
      { coords },
    ),
  ).toEqual(closeTo([0.3, NaN]));
  const boxed = cube({ k: 3, j: 3, i: 3 });
  expect(at(boxed, [[0.3, 1.4, 1.2]], { coords, verticalScale: 9 })).toEqual(closeTo([0.3]));
  const index = new GridIndex(boxed, { coords, verticalScale: 9 });
  expect(() => at(boxed, [], { coords, index })).toThrow('without verticalScale');
});
