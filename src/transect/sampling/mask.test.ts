import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataset, EAST, NORTH, valuesOf, variable } from '../../../test/support/datasets.ts';
import { GridIndex, nearestPoints, selectTransect } from '../index.ts';

const grid = {
  lon: variable({ lon: 3 }, [0, 1, 2], EAST),
  lat: variable({ lat: 2 }, [0, 1], NORTH),
};
const [FLAT, DEEP] = [
  { lat: 2, lon: 3 },
  { depth: 2, lat: 2, lon: 3 },
];
const PATH = [
  [0.2, 0.5],
  [1, 0],
  [1.7, 0.4],
];

test.for(['nearest', 'linear', 'idw', 'rbf'])('%s treats a masked cell as NaN', (method) => {
  const masks = fc.tuple(
    fc.constantFrom(FLAT, DEEP),
    fc.array(fc.constantFrom(0, 1, -2, NaN), { minLength: 12, maxLength: 12 }),
  );
  fc.assert(
    fc.property(masks, ([sizes, flags]) => {
      const wet = variable(sizes, (i) => flags[i]);
      const field = (land) =>
        variable({ time: 2, ...DEEP }, (i) => (wet.data[i % wet.data.length] ? 20 + i : land));
      const so = field(0);
      const masked = selectTransect(dataset({ ...grid, wet, so }), PATH, { method, mask: 'wet' });
      const plain = selectTransect(dataset({ ...grid, wet, so: field(NaN) }), PATH, { method });
      expect(masked).toEqual(plain);
      expect(so).toEqual(field(0));
    }),
    { numRuns: 40 },
  );
});

test('a surface field is valid where any level is, and coordinates stay whole', () => {
  const data = dataset({
    ...grid,
    wet: variable(DEEP, Int8Array.of(0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1)),
    ssh: variable({ lon: 3, lat: 2 }, Int16Array.of(0, 0, 5, 5, 6, 6)),
    z: variable(DEEP, (i) => i),
    so: variable(DEEP, () => 35, { coordinates: 'z' }),
  });
  const index = new GridIndex(data);
  const cut = nearestPoints(
    data,
    [
      [0, 0],
      [1, 0],
    ],
    { mask: 'wet', index },
  );
  expect(['ssh', 'so', 'z', 'wet'].map((name) => valuesOf(cut, name))).toEqual([
    [NaN, 5],
    [NaN, 35, NaN, NaN],
    [0, 1, 6, 7],
    [0, 1, 0, 0],
  ]);
});

test.for([
  ['sea', 'there is no variable "sea"'],
  ['lon', 'the mask "lon" must have the grid\'s dimensions'],
  [true, 'mask must be a name'],
])('refuses the mask %j', ([mask, message]) => {
  expect(() => selectTransect(dataset(grid), PATH, { mask })).toThrow(message);
});

test.for([undefined, 1])('a flat mask serves a dive, with verticalScale %s', (verticalScale) => {
  const data = dataset({
    ...grid,
    depth: variable({ depth: 2 }, [0, 10], { units: 'm', positive: 'down' }),
    wet: variable(FLAT, (i) => i % 3),
    so: variable(DEEP, (i) => (i % 3 ? 35 : 0)),
  });
  const cut = selectTransect(data, [[0.4, 0.5, 5]], { method: 'idw', mask: 'wet', verticalScale });
  expect(valuesOf(cut, 'so')).toEqual([35]);
});
