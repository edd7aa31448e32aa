import { expect, test } from 'vitest';
import { seesOneArgument } from './callback-text.ts';

const fn = (text) => (0, eval)(`(${text})`);
const canEval = !process.execArgv.includes('--disallow-code-generation-from-strings');

test.runIf(canEval).each([
  ['x=>x', true],
  ['() => 1', true],
  ['([a, b]) => a', true],
  ['({ a, b: c }) => a', true],
  ['(x, i) => i', false],
  ['(x = 1, i) => i', false],
  ['(...all) => all', false],
  ['([a], [b]) => b', false],
  ['({ a }, { b }) => b', false],
  ['function (x) { return arguments[1]; }', false],
  ['((x) => x).bind(null)', false],
])('whether %s is sure not to see its index', (text, expected) => {
  expect(seesOneArgument(fn(text))).toBe(expected);
});
