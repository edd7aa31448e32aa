import fc from 'fast-check';
import { map, prefetch } from 'iterloom';
import { expect, test } from 'vitest';
import { drain } from '../../../test/support/async.ts';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test.each([0, 1, 3])('stays %i items ahead of a busy reader, through awaited stages', async (n) => {
  const source = spy(Array(9).fill(0), { isAsync: true });
  await using items = prefetch(
    map(source, async () => 1),
    n,
  );
  for (const taken of [1, 2, 3]) {
    await items.next();
    await tick();
    expect(source.state.reads).toBe(taken + n);
  }
});

test('yields every item before an error, on any schedule', async () => {
  const property = fc.asyncProperty(
    fc.scheduler(),
    fc.nat(4),
    fc.nat(8),
    async (scheduler, n, failAt) => {
      const later = (value?) => scheduler.schedule(Promise.resolve(value));
      const items = [1, 2, 3, 4, 5];
      const source = spy(items, { isAsync: true, failAt, error, stall: later });
      const result = await scheduler.waitFor(drain(map(prefetch(source, n), later)));
      expect(result).toEqual({
        items: items.slice(0, failAt),
        error: failAt <= 5 ? error : undefined,
      });
      expectReleased(source);
    },
  );
  await fc.assert(property, { numRuns: 50 });
});

test('a stage that fails ahead of the reader has its source closed at once', async () => {
  const source = spy([1, 2, 3], { isAsync: true });
  const items = prefetch(
    map(source, (n) => (n < 2 ? n : Promise.reject(error))),
    2,
  );
  await items.next();
  await tick();
  expectReleased(source);
  await expect(items.next()).rejects.toBe(error);
});

test('refuses a bad size', () => {
  expect(() => prefetch([], -1)).toThrow(/^prefetch: n /);
});
