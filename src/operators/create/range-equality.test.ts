import { dateRange, linspace, range, unique } from 'iterloom';
import { deepEqual } from 'iterloom/collections';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

test('ranges are equal if their items are', () => {
  const day = Temporal.PlainDate.from('2024-01-01');
  const groups = [
    [range(0), range(5, 1), range(0n), dateRange(day, day)],
    [range(1), range(0, 1, 7), linspace(0, 0, 1)],
    [range(0, 5, 2), range(0, 6, 2), range(4, -1, -2).reversed(), linspace(0, 4, 3)],
    [range(0n, 5n, 2n), range(0n, 6n, 2n)],
    [range(0n, 9n, 3n)],
    [range(0, 1e9, 0.001), range(0, 2e9, 0.001).slice(0, 1e12)],
    [range(0, 2e9, 0.002)],
    [range(2n ** 70n), range(2n ** 70n)],
    [dateRange(day, day.add('P2W'), 'P7D'), dateRange(day, day.add('P9D'), 'P1W')],
    [dateRange(day, day.add('P2D'))],
    [[0, 2, 4]],
  ];
  for (const group of groups) {
    for (const one of group)
      expect(groups.flat().filter((other) => deepEqual(one, other)).length).toBe(group.length);
  }
  expect([...unique(groups.flat())].length).toBe(groups.length);
});
