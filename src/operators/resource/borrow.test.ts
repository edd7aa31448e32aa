import {
  borrow,
  cached,
  channel,
  close,
  map,
  seq,
  take,
  timeout,
  toArray,
  toReadableStream,
} from 'iterloom';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { gate } from '../../../test/support/async.ts';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

const error = new Error('injected');
const fail = () => {
  throw error;
};

describe.each([false, true])('async: %s', (isAsync) => {
  test('a borrowed iterator stays open after a stop or a later stage’s error', async () => {
    const source = spy([1, 2, 3], { isAsync });
    const view = borrow(source);
    expect(await toArray(take(view, 1))).toEqual([1]);
    expect((await view.next()).done).toBe(true);
    await expect(async () => toArray(map(borrow(source), fail))).rejects.toBe(error);
    expect(await toArray(borrow(source))).toEqual([3]);
    expect(source.state.closes).toBe(0);
  });

  test('a borrowed pipeline that throws is closed', async () => {
    const source = spy([1, 2], { isAsync });
    await expect(async () => toArray(borrow(map(source, fail)))).rejects.toBe(error);
    expectReleased(source);
  });

  test('an iterator that borrow opened itself is closed', async () => {
    const source = spy([1, 2], { isAsync });
    await toArray(
      take(borrow({ [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => source }), 1),
    );
    expectReleased(source);
  });

  test('close closes an iterator or a disposable, with a promise only if it is async', async () => {
    for (const wrap of [(source) => source, seq, cached]) {
      const source = spy([1], { isAsync });
      const closing = close(wrap(source));
      expect([closing instanceof Promise, await closing]).toEqual([isAsync, undefined]);
      expectReleased(source);
    }
    await expect(async () => close(spy([], { isAsync, failToClose: true }))).rejects.toThrow(
      'could not close',
    );
  });
});

test.each([
  ['web', toReadableStream],
  ['Node', Readable.from],
])('a borrowed %s stream stays open, and close closes one', async (_, streamOf) => {
  const stream = streamOf([1, 2, 3]);
  expect(await toArray(take(borrow(stream), 1))).toEqual([1]);
  expect(await toArray(stream)).toEqual([2, 3]);
  const unread = streamOf([1]);
  await close(unread);
  expect(unread.destroyed ?? (await unread.getReader().read()).done).toBe(true);
});

test('a read that a view gave up is not lost', async () => {
  const late = gate();
  const items = seq(asyncOf([late]));
  await expect(toArray(timeout(borrow(items), 1))).rejects.toThrow('no item came');
  late.resolve(1);
  expect(await toArray(items)).toEqual([1]);
});

test('closing a view wakes its reader', async () => {
  const view = borrow(channel());
  const reading = toArray(view);
  await view.return();
  expect(await reading).toEqual([]);
});

test('close leaves alone what cannot be closed', async () => {
  for (const value of [[1], [1].values(), null, undefined, 5, {}])
    expect(close(value)).toBeUndefined();
  await expect(close({ [Symbol.asyncIterator]: fail })).resolves.toBeUndefined();
});
