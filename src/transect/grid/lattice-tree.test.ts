import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataset, variable } from '../../../test/support/datasets.ts';
import { GridIndex } from '../index.ts';

test('a rectilinear grid has the same neighbours as a list of its cells, ties too', () => {
  const [lon, lat] = [
    fc.integer({ min: -9, max: 18 }).map((n) => 20 * n),
    fc.integer({ min: -9, max: 9 }).map((n) => 10 * n),
  ];
  const axis = (value) =>
    fc.array(value, { minLength: 1, maxLength: 9 }).map((values) => [...values, NaN]);
  fc.assert(
    fc.property(
      axis(lon),
      axis(lat),
      lon,
      lat,
      fc.integer({ min: 1, max: 9 }),
      fc.boolean(),
      (xs, ys, x, y, k, geographic) => {
        const n = xs.length * ys.length;
        const axes = dataset({
          x: variable({ x: xs.length }, xs),
          y: variable({ y: ys.length }, ys),
        });
        const cells = dataset({
          x: variable({ n }, (i) => xs[Math.floor(i / ys.length)]),
          y: variable({ n }, (i) => ys[i % ys.length]),
        });
        const [actual, expected] = [axes, cells].map((data) =>
          new GridIndex(data, { coords: ['x', 'y'], geographic }).nearest([x + 10, y], {
            k,
            maxDistance: 9000,
          }),
        );
        expect(actual).toEqual(expected);
      },
    ),
    { numRuns: 200 },
  );
});
