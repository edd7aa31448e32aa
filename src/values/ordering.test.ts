import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareValues } from './ordering.ts';

const order = (a, b) => Math.sign(compareValues('sorted', a, b));
const nest = (value, depth) => Array.from({ length: depth }).reduce((inner) => [inner], value);

test.each([
  [9, 10],
  [false, true],
  [
    [1, false],
    [1, true],
  ],
  [-Infinity, 0n],
  [2 ** 53, 2n ** 53n + 1n],
  ['Z', 'a'],
  ['😀', '\uffff'],
  [new Date(1), new Date(2)],
  [[1], [1, 0]],
  [
    [[1, 2], 9],
    [[1, 3], 0],
  ],
  [
    [[1], 'a'],
    [[1], 'b'],
  ],
  [
    [1, null],
    [2, null],
  ],
])('%s comes before %s', (a, b) => {
  expect([order(a, b), order(b, a)]).toEqual([-1, 1]);
});

test('equal values tie', () => {
  expect([order(0, -0), order(1, 1n), order([[]], [[]]), order(new Date(5), new Date(5))]).toEqual([
    0, 0, 0, 0,
  ]);
});

test.each([
  [1, '1'],
  [NaN, 1],
  [null, null],
  [true, 1],
  [{}, {}],
  [[1], 1],
  [new Date(NaN), new Date(0)],
  [new Date(0), 0],
])('%s and %s have no order', (a, b) => {
  expect(() => order(a, b)).toThrow(/^sorted: cannot order .* key or compare/);
});

test('arrays of digits are ordered as their text is', () => {
  const digits = fc.array(fc.nat(9));
  fc.assert(fc.property(digits, digits, (a, b) => order(a, b) === order(a.join(''), b.join(''))));
});

test('any depth is safe, and a cycle is an error', () => {
  expect(order(nest(1, 100_000), nest(2, 100_000))).toBe(-1);
  const cycle = [];
  cycle.push(cycle);
  expect(() => order(cycle, cycle)).toThrow(/contain themselves/);
});
