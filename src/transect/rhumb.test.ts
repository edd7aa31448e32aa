import { expect, test } from 'vitest';
import { closeTo } from '../../test/support/datasets.ts';
import { densifyPath, haversineFromStart } from './index.ts';

const rhumb = (from, to, step) =>
  densifyPath([from, to], step, { geographic: true, line: 'rhumb' });

test('a section along a latitude stays on it, in steps no longer than asked', () => {
  const points = rhumb([-80, 26.5], [-14, 26.5], 100);
  expect(new Set(points.map(([, lat]) => lat))).toEqual(new Set([26.5]));
  expect(points).toHaveLength(67);
  expect(haversineFromStart(points).at(-1)).toBeCloseTo(6567.8, 0);
});

test('a slanted line keeps its bearing, in even steps', () => {
  const points = rhumb([-70, 10], [20, 65], 10);
  const legs = points.slice(1).map(([lon, lat], i) => {
    const [east, north] = [lon - points[i][0], lat - points[i][1]];
    return [east * Math.cos(((lat - north / 2) * Math.PI) / 180), north];
  });
  for (const leg of legs) expect(leg).toEqual(closeTo(legs[0], 6));
});

test.for([
  [[170, 0, 0], [-160, 0, 10], 2000, [-175, 0, 5]],
  [[350, 0], [20, 0], 2000, [5, 0]],
  [[0, 0], [180, 0], 11_000, [90, 0]],
  [[30, 70], [0, 90], 2000, [30, 80]],
  [[0, -90], [30, -70], 2000, [30, -80]],
])('from %j to %j', ([from, to, step, middle]) => {
  expect(rhumb(from, to, step)).toEqual([from, closeTo(middle), to]);
});

test('it needs a globe and a known line', () => {
  expect(() => densifyPath([], 1, { line: 'rhumb' })).toThrow('needs geographic: true');
  expect(() => densifyPath([], 1, { geographic: true, line: 'arc' })).toThrow('line must be');
});
