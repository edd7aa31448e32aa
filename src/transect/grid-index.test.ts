import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataset, EAST, NORTH, variable } from '../../test/support/datasets.ts';
import { estimateResolution, GridIndex } from './index.ts';

const NAMES = ['a', 'b', 'c', 'd'];

function cloud(cells, attrs = []) {
  const coords = NAMES.slice(0, cells[0].length);
  const columns = coords.map((name, axis) => [
    name,
    variable(
      { n: cells.length },
      cells.map((cell) => cell[axis]),
      attrs[axis],
    ),
  ]);
  return [dataset(Object.fromEntries(columns)), { coords }];
}

const straight = (p, q) => Math.sqrt(p.reduce((sum, x, i) => sum + (x - q[i]) * (x - q[i]), 0));

function toVector([lon, lat]) {
  const [east, north] = [(lon * Math.PI) / 180, (lat * Math.PI) / 180];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}
const chord = (p, q) => 6371 * straight(toVector(p), toVector(q));
const arc = (p, q) => 2 * 6371 * Math.asin(Math.min(1, chord(p, q) / 2 / 6371));

const bruteForce = (cells, point, distance, k, maxDistance = Infinity) =>
  cells
    .map((position, cell) => ({ cell, distance: distance(position, point) }))
    .filter((found) => found.distance <= maxDistance)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, k);

/** Numbers from 0 to 1: thousands from fast-check itself would be slow. */
const randoms = fc.integer({ min: 1, max: 2 ** 31 - 2 }).map((seed) => () => {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
});
const sizes = fc.constantFrom(1, 2, 9, 100, 1500);
const SPREADS = {
  even: (random) => random(),
  lattice: (random) => Math.floor(random() * 4),
  clustered: (random) => random() ** 40,
  'far from zero': (random) => 1e15 + Math.floor(random() * 50),
  'one place': () => 3,
};

test.for(Object.keys(SPREADS))(
  'equals brute force in 1 to 4 dimensions, ties too: %s',
  (spread) => {
    fc.assert(
      fc.property(
        randoms,
        sizes,
        fc.integer({ min: 1, max: 4 }),
        fc.integer({ min: 1, max: 20 }),
        (start, size, width, k) => {
          const random = start();
          const point = () => Array.from({ length: width }, () => SPREADS[spread](random));
          const cells = Array.from({ length: size }, (_, i) =>
            i % 7 === 1 ? point().with(0, NaN) : point(),
          );
          const index = new GridIndex(...cloud(cells));
          for (const target of [
            point(),
            point(),
            cells[0],
            point().map((x) => x + 2 * random() - 1),
          ]) {
            const found = index.nearest(target, { k });
            const expected = bruteForce(cells, target, straight, k);
            expect(found.map(({ distance }) => distance)).toEqual(
              expected.map(({ distance }) => distance),
            );
            if (spread !== 'clustered') expect(found).toEqual(expected);
          }
        },
      ),
      { numRuns: 40 },
    );
  },
);

const REGIONS = {
  globe: (random) => [360 * random(), 180 * random() - 90],
  antimeridian: (random) => [((170 + 20 * random() + 180) % 360) - 180, 20 * random()],
  'north pole': (random) => [360 * random() - 180, Math.min(90, 88 + 2.2 * random())],
  'south pole': (random) => [720 * random(), -90 + random() ** 4],
  europe: (random) => [40 * random() - 10, 35 + 35 * random()],
};

test.for(Object.keys(REGIONS))('equals brute force on the sphere: %s', (region) => {
  fc.assert(
    fc.property(
      randoms,
      sizes,
      fc.integer({ min: 1, max: 6 }),
      fc.constantFrom(50, 3000, 1e5),
      (start, size, k, maxDistance) => {
        const random = start();
        const cells = Array.from({ length: size }, () => REGIONS[region](random));
        const index = new GridIndex(...cloud(cells, [EAST, NORTH]));
        for (const place of [REGIONS[region], ...Object.values(REGIONS)]) {
          const [lon, lat] = place(random);
          const target = [lon + 360 * Math.floor(3 * random() - 1), lat];
          const found = index.nearest(target, { k, maxDistance });
          const expected = bruteForce(cells, target, arc, k, maxDistance);
          expect(found).toHaveLength(expected.length);
          found.forEach(({ cell, distance }, i) => {
            expect(distance).toBeCloseTo(expected[i].distance, 3);
            expect(arc(cells[cell], target)).toBeCloseTo(distance, 3);
          });
        }
      },
    ),
    { numRuns: 30 },
  );
});

test.for([
  [{ units: 'm' }, undefined, 0.001],
  [{ units: 'ft' }, undefined, 0.0003048],
  [{ units: 'hPa' }, undefined, 1],
  [{ units: 'm' }, 0.1, 0.1],
])(
  'a third coordinate in %o with verticalScale %s counts for %d km',
  ([attrs, verticalScale, km]) => {
    fc.assert(
      fc.property(randoms, (start) => {
        const random = start();
        const point = () => [179 + 2 * random(), 60 + random(), (100 * random()) / km];
        const cells = Array.from({ length: 500 }, point);
        const [data, { coords }] = cloud(cells, [EAST, NORTH, attrs]);
        const target = point();
        const distance = (p, q) => Math.hypot(chord(p, q), (p[2] - q[2]) * km);
        const [expected] = bruteForce(cells, target, distance, 1);
        expect(new GridIndex(data, { coords, verticalScale }).nearest(target)).toEqual([
          { cell: expected.cell, distance: expect.closeTo(expected.distance, 6) },
        ]);
      }),
      { numRuns: 10 },
    );
  },
);

test.for([
  [[EAST, NORTH], {}, 'ab'],
  [[{ units: 'degreeN' }, { units: 'degree_E' }], {}, 'ba'],
  [[{ units: 'm' }, NORTH, EAST], {}, 'cba'],
  [[{ units: 'radian' }, { units: 'radian' }], {}, 'ab'],
  [
    [
      { units: 'rad', standard_name: 'latitude' },
      { units: 'rad', standard_name: 'longitude' },
    ],
    {},
    'ba',
  ],
  [[{ units: 'degrees', standard_name: 'grid_longitude' }, { units: 'degrees' }], {}, undefined],
  [
    [{ standard_name: 'grid_latitude' }, { standard_name: 'grid_longitude' }],
    { geographic: true },
    'ba',
  ],
  [[{}, {}], { geographic: true }, 'ab'],
  [[EAST, NORTH], { geographic: false }, undefined],
  [[EAST, { units: 'm' }], {}, undefined],
])('recognises %j with %j', ([attrs, options, order]) => {
  const [data, { coords }] = cloud([attrs.map(() => 1)], attrs);
  const index = new GridIndex(data, { coords, ...options });
  expect(index.geographic ? index.coords.join('') : undefined).toBe(order);
});

test('numbers cells as the data does, and keeps its own copy of the positions', () => {
  const data = dataset({
    x: variable({ x: 3 }, [0, 1, 2]),
    y: variable({ y: 2 }, BigInt64Array.of(0n, 10n)),
    T: variable({ y: 2, x: 3 }, (i) => i),
  });
  const index = new GridIndex(data, { coords: ['x', 'y'] });
  data.variables.x.data.fill(9);
  expect(index).toMatchObject({ dims: ['y', 'x'], shape: [2, 3] });
  expect(index.nearest(Float32Array.of(1, 7), { k: 9, maxDistance: 3 })).toEqual([
    { cell: 4, distance: 3 },
  ]);
});

test('refuses grids without a position, and those that no memory holds', () => {
  expect(
    () =>
      new GridIndex(
        ...cloud(
          [
            [NaN, 0],
            [0, 1e36],
          ],
          [EAST, NORTH],
        ),
      ),
  ).toThrow('hold no valid position');
  const axis = (dim) => variable({ [dim]: 20_000 }, new Int8Array(20_000));
  expect(
    () => new GridIndex(dataset({ x: axis('x'), y: axis('y') }), { coords: ['x', 'y'] }),
  ).toThrow('span 400000000 cells');
});

test('estimateResolution equals brute force, and ignores cells in one place', () => {
  fc.assert(
    fc.property(randoms, fc.constantFrom(0, 0.5, 1), (start, quantile) => {
      const random = start();
      const cells = Array.from({ length: 101 }, () => [
        Math.floor(30 * random()),
        Math.floor(30 * random()) ** 2,
      ]);
      const spacings = cells.map((p) => Math.min(...cells.map((q) => straight(p, q) || Infinity)));
      const [data, { coords }] = cloud(cells);
      expect(estimateResolution(data, { coords, quantile })).toBe(
        spacings.sort((a, b) => a - b)[100 * quantile],
      );
    }),
    { numRuns: 20 },
  );
  const globe = cloud(
    [
      [0, 90],
      [90, 90],
      [0, 0],
      [360, 0],
      [1, 0],
    ],
    [EAST, NORTH],
  );
  expect(estimateResolution(...globe)).toBeCloseTo(111.195, 3);
  expect(() => estimateResolution(...cloud([[1], [1]]))).toThrow('all cells are in the same place');
  expect(() => estimateResolution(globe[0], { ...globe[1], quantile: 2 })).toThrow(RangeError);
});
