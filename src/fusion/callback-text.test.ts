import { expect, test } from 'vitest';
import { argumentsSeen } from './callback-text.ts';

test.each([
  [() => 1, 0],
  [(x) => x, 1],
  [([a, b]) => a + b, 1],
  [({ a, b: c }) => a + c, 1],
  [
    function double(x) {
      return x * 2;
    },
    1,
  ],
  [(x, i) => x + i, 2],
  [([a], [b]) => a + b, 2],
  [(total, { n }, i) => total + n + i, 3],
  [(x, i = 0) => x + i, Infinity],
  [([a, [b]], i) => a + b + i, Infinity],
  [(...args) => args, Infinity],
  [
    function () {
      return arguments.length;
    },
    Infinity,
  ],
  [((x, i) => x + i).bind(null), Infinity],
  [new Proxy((x) => x, {}), Infinity],
  [parseInt, Infinity],
])('argumentsSeen(%s) is %s', (fn, expected) => {
  expect(argumentsSeen(fn)).toBe(expected);
});
