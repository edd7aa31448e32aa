import { bucket, count, first, take, toArray } from 'iterloom';
import { describe, expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const WORDS = ['a1', 'b1', 'a2', 'c1', 'b2'];

describe.each([false, true])('async: %s', (isAsync) => {
  function setUp(options?) {
    const source = spy(WORDS, { isAsync });
    return { source, buckets: bucket(source, (word) => [word[0]], options) };
  }

  test('looks keys up by value, reading no further than it must', async () => {
    const { source, buckets } = setUp();
    expect(await buckets.has(['b'])).toBe(true);
    expect(source.state.reads).toBe(2);
    expect(await toArray(buckets.get(['b']))).toEqual(['b1', 'b2']);
    expect(await buckets.has(['b'])).toBe(false);
    expect(await toArray(buckets.get(['z']))).toEqual([]);
    expect(await toArray(buckets.keys())).toEqual([['a'], ['b'], ['c']]);
    expect(await toArray(buckets.get(['a']))).toEqual(['a1', 'a2']);
  });

  test('open keys keep the source open while buckets are stopped early', async () => {
    const { buckets } = setUp();
    const firsts = [];
    for await (const key of buckets.keys()) firsts.push(await first(buckets.get(key)));
    expect(firsts).toEqual(['a1', 'b1', 'c1']);
    expect(await buckets.has(['a'])).toBe(false);
    expect(await toArray(buckets.get(['a']))).toEqual([]);
  });

  test('a key that fails the validator reads and closes nothing', async () => {
    const { source, buckets } = setUp({ validator: ([letter]) => letter !== 'a' });
    expect(await buckets.has(['a'])).toBe(false);
    expect(await toArray(buckets.get(['a']))).toEqual([]);
    expect(source.state).toMatchObject({ asks: 0, closes: 0 });
    expect(await toArray(buckets.keys())).toEqual([['b'], ['c']]);
  });

  test('the last open bucket closes the source, and a later one does not pass for complete', async () => {
    const { source, buckets } = setUp();
    expect(await first(buckets.get(['b']))).toBe('b1');
    expectReleased(source);
    const late = buckets.get(['a']);
    expect((await late.next()).value).toBe('a1');
    await expect(async () => late.next()).rejects.toThrow(/source was closed/);
  });

  test.each(['close', isAsync ? Symbol.asyncDispose : Symbol.dispose])(
    '%s ends everything',
    async (method) => {
      const { source, buckets } = setUp();
      const iterators = [buckets.get(['a']), buckets.keys()];
      await buckets.has(['c']);
      await buckets[method]();
      await buckets[method]();
      expectReleased(source);
      for (const iterator of iterators) expect(await toArray(iterator)).toEqual([]);
    },
  );
});

test('an array stays readable after an early stop', () => {
  const buckets = bucket(WORDS, (word) => word[0]);
  expect(first(buckets.get('a'))).toBe('a1');
  expect([...buckets.get('b')]).toEqual(['b1', 'b2']);
});

test('takes an endless source', () => {
  expect([...take(bucket(count(), (n) => n % 3).get(2), 2)]).toEqual([2, 5]);
});
