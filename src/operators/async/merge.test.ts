import fc from 'fast-check';
import { count, find, merge, repeat, seq, sleep, take, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { busy, drain, stalling } from '../../../test/support/async.ts';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test('keeps each source’s order and releases all, on any schedule and every way out', async () => {
  const lanes = fc.array(
    fc.record({ size: fc.nat(5), isAsync: fc.boolean(), failAt: fc.nat(30) }),
    { maxLength: 4 },
  );
  const property = fc.asyncProperty(
    fc.scheduler(),
    lanes,
    fc.nat(25),
    async (scheduler, setups, limit) => {
      const stall = () => scheduler.schedule(Promise.resolve());
      const lists = setups.map(({ size }, lane) =>
        Array.from({ length: size }, (_, i) => [lane, i]),
      );
      const sources = setups.map((setup, lane) => spy(lists[lane], { ...setup, error, stall }));
      const result = await scheduler.waitFor(drain(take(merge(...sources), limit)));
      for (const [lane, list] of lists.entries()) {
        const own = result.items.filter((item) => item[0] === lane);
        expect(own).toEqual(list.slice(0, own.length));
        expect(sources[lane].state.reads).toBeLessThanOrEqual(own.length + 1);
      }
      if (result.items.length < limit) {
        const hasFailed = sources.some(({ state }) => state.failed);
        expect(result.error).toBe(hasFailed ? error : undefined);
        if (!hasFailed) expect(result.items).toHaveLength(lists.flat().length);
      }
      expectReleased(...sources);
    },
  );
  await fc.assert(property);
});

test('sources that are ready take turns', async () => {
  expect(await seq('aaa').merge('b', 'cc').join('')).toBe('abcaca');
  expect(await seq(busy('a')).merge(busy('b'), busy('c')).take(300).join('')).toBe(
    'abc'.repeat(100),
  );
});

test('a sync source does not starve an async one', async () => {
  const counts = await seq(repeat('sync')).merge(busy('async')).take(100).countBy();
  expect(counts.get('async')).toBeGreaterThan(45);
});

test('a busy source does not starve one that waits for a timer', async () => {
  async function* slow() {
    await sleep(1);
    yield 'slow';
  }
  for (const fast of [busy(), count()]) {
    expect(await find(merge(fast, slow()), (item) => item === 'slow')).toBe('slow');
  }
});

test('a silent source is asked once, and its promise gathers no reactions', async () => {
  let reactions = 0;
  const next = () => ({ then: () => reactions++ });
  const silent = { [Symbol.asyncIterator]: () => ({ next }) };
  expect(await seq(silent).merge(busy()).take(5000).ilen()).toBe(5000);
  expect(reactions).toBe(1);
});

test('an error closes the other sources, stalled or not', async () => {
  const sources = [stalling(), spy([1, 2], { isAsync: true, failAt: 1, error, stall: tick })];
  expect(await drain(merge(...sources))).toEqual({ items: [1], error });
  expectReleased(...sources);
});

test('takes no sources, one iterator twice, or thousands', async () => {
  expect(await toArray(merge())).toEqual([]);
  const twice = spy([1, 2, 3], { isAsync: true });
  expect(await toArray(merge(twice, twice))).toEqual([1, 2, 3]);
  expectReleased(twice);
  const many = Array.from({ length: 3000 }, () => take(busy(1), 2));
  expect(await seq(merge(...many)).sum()).toBe(6000);
});
