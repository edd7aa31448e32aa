import { expect, test } from 'vitest';
import { Seen } from './seen.ts';

test('tells new keys, by value or by identity', () => {
  const list = [1];
  const keys = [list, [1], list, NaN, NaN, 0, -0, undefined, undefined];
  const news = (seen) => keys.map((key) => Number(seen.add(key))).join('');
  expect([news(new Seen(true)), news(new Seen(false))]).toEqual(['100101010', '110101010']);
});
