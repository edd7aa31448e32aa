import { beforeAndAfter, borrow, count, first, seq, tee, toArray, toAsync } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

test.each([
  ['tee', (items) => tee(items)[1]],
  ['borrow', borrow],
  ['beforeAndAfter', (items) => beforeAndAfter(items, () => false)[1]],
])('%s of its own result does not nest', (_, wrap) => {
  let items = seq(count());
  for (let n = 0; n < 30_000; n++) (items = wrap(items)).next();
  expect(first(items)).toBe(30_000);
});

test('closing a branch that was split closes its heirs', () => {
  const source = spy([1, 2, 3]);
  const [a, b] = tee(source);
  const [c] = tee(b);
  expect(c.next().value).toBe(1);
  a.return();
  b.return();
  expectReleased(source);
});

test('with maxLag a branch waits for the slowest open one', async () => {
  const source = spy([1, 2, 3, 4, 5]);
  const [fast, slow] = tee(toAsync(source), 2, { maxLag: 2 });
  const reading = toArray(fast);
  await slow.next();
  await tick();
  expect(source.state.reads).toBe(3);
  await slow.return();
  expect(await reading).toEqual([1, 2, 3, 4, 5]);
  expect(() => tee([1], 2, { maxLag: 1 })).toThrow(/toAsync/);
});
