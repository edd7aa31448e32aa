import fc from 'fast-check';
import { expect, test } from 'vitest';
import { densifyPath, distanceFromStart, haversineFromStart } from './index.ts';

const geographic = true;
const place = fc.tuple(
  fc.integer({ min: -180, max: 360 }),
  fc.integer({ min: -89, max: 90 }).map((lat) => lat - 0.25),
);

test('distances add up along the path', () => {
  expect(distanceFromStart([])).toEqual(new Float64Array());
  expect([
    ...distanceFromStart([
      [0, 0, 0],
      [1, 2, 2],
      [0, 0, 0],
    ]),
  ]).toEqual([0, 3, 6]);
  const quarter = (6371 * Math.PI) / 2;
  const expected = [0, quarter, 2 * quarter, 4 * quarter].map((km) => expect.closeTo(km, 6));
  expect([
    ...haversineFromStart([
      [0, 0],
      [270, 0],
      [33, 90],
      [0, -90],
    ]),
  ]).toEqual(expected);
  expect(
    haversineFromStart(
      [
        [0, 0],
        [0, 1],
      ],
      { radians: true },
    )[1],
  ).toBeCloseTo(6371, 6);
  expect(() => distanceFromStart([[0, 0], [1]])).toThrow('points[1] must be of length 2');
  expect(() => haversineFromStart([[0]])).toThrow('points[0] must be of length 2');
});

test.for([
  [{}, distanceFromStart, 7],
  [{ geographic }, haversineFromStart, 700],
])(
  'densifyPath with %j keeps the points and the length, in short steps',
  ([options, measure, step]) => {
    fc.assert(
      fc.property(fc.array(place, { minLength: 1, maxLength: 4 }), (path) => {
        const dense = densifyPath(path, step, options);
        const totals = measure(dense);
        expect(dense).toEqual(expect.arrayContaining(path));
        expect(totals.at(-1)).toBeCloseTo(measure(path).at(-1), 5);
        expect(totals.every((total, i) => i === 0 || total - totals[i - 1] <= step + 1e-9)).toBe(
          true,
        );
      }),
    );
  },
);

test('densifyPath counts longitudes as the path does, and carries a height along', () => {
  const middle = (path, step = 1500, options = { geographic }) =>
    densifyPath(path, step, options)[1];
  expect(
    middle([
      [175, 0, 0],
      [-165, 0, 10],
    ]),
  ).toEqual([expect.closeTo(-175), 0, 5]);
  expect(
    middle([
      [175, 0],
      [195, 0],
    ]),
  ).toEqual([expect.closeTo(185), 0]);
  expect(
    middle([
      [0, 80],
      [180, 80],
    ])[1],
  ).toBeCloseTo(90);
  expect(
    middle(
      [
        [0, 0],
        [1, 0],
      ],
      4000,
      { radians: true },
    ),
  ).toEqual([expect.closeTo(0.5), 0]);
  expect(densifyPath([[0], [0.1 + 0.2]], 0.1)).toHaveLength(4);
  expect(densifyPath([], 1)).toEqual([]);
});

test('densifyPath refuses what has no answer, or too long a one', () => {
  expect(() => densifyPath([[0, 0]], 0)).toThrow('step must be above 0');
  expect(() =>
    densifyPath(
      [
        [0, 0],
        [1, 0],
      ],
      1e-9,
    ),
  ).toThrow('large enough for 10000000 points');
  expect(() =>
    densifyPath(
      [
        [10, 20],
        [-170, -20],
      ],
      100,
      { geographic },
    ),
  ).toThrow('opposite each other');
});
