import { channel, flatMapConcurrent, mapSettled, seq, switchMap, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { drain, gate } from '../../../test/support/async.ts';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test.each([true, false])('bounds its sources and its memory, ordered: %s', async (ordered) => {
  const inners = [];
  const open = () => inners[inners.push(spy(Array(50).fill(1), { isAsync: true })) - 1];
  const items = flatMapConcurrent('abcdef', open, { concurrency: 3, buffer: 2, ordered });
  await items.next();
  await tick();
  expect(inners.map(({ state }) => state.reads).sort()).toEqual([2, 2, 3]);
  expect(await toArray(items)).toHaveLength(299);
  expectReleased(...inners);
});

test.each([true, false])(
  'fails without waiting for a silent source, ordered: %s',
  async (ordered) => {
    const silent = channel();
    const failing = spy([], { isAsync: true, failAt: 0, error });
    const items = flatMapConcurrent([silent, failing], async (inner) => inner, { ordered });
    expect([await drain(items), silent.closed]).toEqual([{ items: [], error }, true]);
  },
);

test('switchMap aborts and closes the inner source before it opens the next', async () => {
  const log = [];
  const queries = channel();
  const late = gate();
  const results = switchMap(queries, (query, { signal }) => {
    if (query === 'slow') return late;
    log.push(`open ${query}`);
    const inner = channel();
    inner.trySend(query);
    return seq(inner).sideEffect(String, { after: () => log.push(`close ${signal.aborted}`) });
  });
  for (const query of ['a', 'b']) {
    queries.trySend('slow');
    queries.trySend(query);
    expect((await results.next()).value).toBe(query);
  }
  await results.return();
  expect(log).toEqual(['open a', 'close true', 'open b', 'close true']);
  const abandoned = channel();
  late.resolve(abandoned);
  await tick();
  expect([abandoned.closed, queries.closed]).toEqual([true, true]);
});

test('mapSettled yields each outcome with its item', async () => {
  expect(await toArray(mapSettled([1, 0], (n) => n || Promise.reject(error)))).toEqual([
    { item: 1, status: 'fulfilled', value: 1 },
    { item: 0, status: 'rejected', reason: error },
  ]);
});
