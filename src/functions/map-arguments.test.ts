import { expect, test } from 'vitest';
import { mapArguments } from './index.ts';

test('maps with this, at once or by a promise', async () => {
  const scaled = mapArguments(Math.max, function (...numbers) {
    return numbers.map((n) => n * this.scale);
  });
  expect(scaled.call({ scale: -1 }, 1, 2)).toBe(-1);
  await expect(mapArguments(Math.max, async (n) => [n, 5])(1)).resolves.toBe(5);
});

test('refuses a result that is no array', () => {
  expect(mapArguments(String, () => 'ab')).toThrow('the result of map must be an array, got "ab"');
});
