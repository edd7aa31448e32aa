import { sideEffect, take, toArray } from 'iterloom';
import { describe, expect, test } from 'vitest';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';

const fail = (message) => () => {
  throw new Error(message);
};

describe.each([false, true])('async: %s', (isAsync) => {
  function setUp({ fn, failAt, ...options } = {}) {
    const log = [];
    const source = spy([1, 2, 3], { isAsync, failAt, error: new Error('source') });
    const items = sideEffect(source, fn ?? ((item) => log.push(item)), {
      before: () => log.push('before'),
      after: () => {
        expectReleased(source);
        log.push('after');
      },
      ...options,
    });
    return { log, items, read: async (limit = Infinity) => toArray(take(items, limit)) };
  }

  test('after runs once, at the end or on an early stop', async () => {
    for (const [limit, seen] of [
      [Infinity, [1, 2, 3]],
      [1, [1]],
    ]) {
      const { log, items, read } = setUp();
      expect(await read(limit)).toEqual(seen);
      await items.return();
      expect(log).toEqual(['before', ...seen, 'after']);
    }
  });

  test.each([
    ['source', { failAt: 0 }],
    ['fn', { fn: fail('fn') }],
    ['before', { before: fail('before') }],
  ])('after runs when %s throws', async (message, options) => {
    const { log, read } = setUp(options);
    await expect(read()).rejects.toThrow(message);
    expect(log.filter((entry) => entry === 'after')).toHaveLength(1);
  });

  test('an error from after is reported, but hides no other', async () => {
    await expect(setUp({ after: fail('after') }).read()).rejects.toThrow('after');
    await expect(setUp({ after: fail('after'), failAt: 1 }).read()).rejects.toThrow('source');
  });

  test('neither runs if reading never began', async () => {
    const { log, items } = setUp();
    await items.return();
    expect(log).toEqual([]);
  });

  test('fn cannot change what a chunk yields', async () => {
    expect(await setUp({ chunkSize: 2, fn: (chunk) => chunk.splice(0) }).read()).toEqual([1, 2, 3]);
  });
});

test('closing during an async before ends the pending read, and after waits for before', async () => {
  const log = [];
  let finish;
  const items = sideEffect(asyncOf([1]), (item) => log.push(item), {
    before: () => new Promise((resolve) => (finish = resolve)).then(() => log.push('before')),
    after: () => tick().then(() => log.push('after')),
  });
  const pending = items.next();
  const closing = items.return();
  expect((await pending).done).toBe(true);
  finish();
  await closing;
  expect(log).toEqual(['before', 'after']);
});
