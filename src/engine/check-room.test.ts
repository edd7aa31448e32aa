import * as it from 'iterloom';
import { filled } from 'iterloom/collections';
import { expect, test } from 'vitest';

const HUGE = 2 ** 32;

test.for([
  ['grouper: n', () => it.grouper([1], HUGE)],
  ['windowed: n', () => it.windowed([1], HUGE)],
  ['tee: n', () => it.tee([1], HUGE)],
  ['filled: n', () => filled(0, HUGE)],
  ['combinationsWithReplacement: r', () => it.combinationsWithReplacement([1], HUGE)],
  ['product: repeat', () => it.product([1], { repeat: HUGE }).next()],
  ['toArray: the length', () => it.toArray(it.range(2 ** 33))],
  ['toArray: the length', () => it.seq(it.range(0, HUGE, 0.5)).toArray()],
  ['sorted: the length', () => it.sorted(it.range(HUGE))],
  ['the length', () => it.permutations(it.range(HUGE)).next()],
])('a size that no array can have is refused: %s', ([start, call]) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(start);
});

test('a huge size is fine where no such array is made', () => {
  expect([...it.grouper([1], HUGE, { incomplete: 'ignore' })]).toEqual([]);
  expect(it.toArray(it.take(it.range(HUGE), 2))).toEqual([0, 1]);
});
