import { expect, test } from 'vitest';
import { flow, raise } from './index.ts';

function addBase(n) {
  return n + this.base;
}

test('stays sync until a function gives a promise, and keeps this', async () => {
  expect(flow(Math.max, addBase, String).call({ base: 10 }, 1, 2)).toBe('12');
  await expect(flow(addBase, async (n) => n * 2, addBase).call({ base: 10 }, 1)).resolves.toBe(32);
});

test('an error skips the rest', async () => {
  const log = [];
  await expect(
    flow(
      async () => 'no',
      raise,
      (value) => log.push(value),
    )(),
  ).rejects.toThrow('no');
  expect(log).toEqual([]);
  expect(() => flow()).toThrow('flow: each argument must be a function');
});
