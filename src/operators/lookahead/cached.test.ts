import fc from 'fast-check';
import { cached, channel, first, map, toArray } from 'iterloom';
import { describe, expect, test } from 'vitest';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

describe.each([false, true])('async: %s', (isAsync) => {
  test('reads each item once, and no further than asked', async () => {
    const source = spy([0, [1], 2, 3, 4, 5], { isAsync });
    const list = cached(source);
    const withReads = async (answer) => [await answer, source.state.reads];
    expect(await withReads(list.slice(3, 3))).toEqual([[], 0]);
    expect(await withReads(first(list))).toEqual([0, 1]);
    expect(await withReads(list.includes([1]))).toEqual([true, 2]);
    expect(await withReads(list.at(2))).toEqual([2, 3]);
    expect(await withReads(list.slice(2, 4))).toEqual([[2, 3], 4]);
    expect(await withReads(list.slice(3, undefined, -2))).toEqual([[3, [1]], 4]);
    expect(await withReads(list.count())).toEqual([6, 6]);
    expect(await list.includes([1], { equality: 'identity' })).toBe(false);
    expect(await toArray(list)).toEqual(await list.slice());
    await list.close();
    expectReleased(source);
  });

  test('indexes and slices as an array does', async () => {
    const index = fc.integer({ min: -7, max: 7 });
    const property = fc.asyncProperty(
      fc.array(fc.nat(), { maxLength: 5 }),
      index,
      fc.option(index, { nil: undefined }),
      async (items, start, stop) => {
        expect(await cached(spy(items, { isAsync })).at(start)).toBe(items.at(start));
        expect(await cached(spy(items, { isAsync })).slice(start, stop)).toEqual(
          items.slice(start, stop),
        );
      },
    );
    await fc.assert(property);
  });

  test('an error is never taken for the end', async () => {
    const source = spy([1, 2, 3], { isAsync });
    const list = cached(
      map(source, (n) => {
        if (n > 1) throw error;
        return n;
      }),
    );
    for (const read of [list.count, () => toArray(list), () => list.at(1)]) {
      await expect(async () => read()).rejects.toBe(error);
    }
    expect(await list.at(0)).toBe(1);
    expectReleased(source);
  });

  test('closing keeps the items read so far', async () => {
    const source = spy([1, 2], { isAsync });
    const list = cached(source);
    await list.at(0);
    await list.close();
    await list[isAsync ? Symbol.asyncDispose : Symbol.dispose]();
    expect(await toArray(list)).toEqual([1]);
    expectReleased(source);
  });
});

test('concurrent readers each get every item', async () => {
  const source = spy([1, 2, 3], { isAsync: true, stall: tick });
  const list = cached(source);
  expect(await Promise.all([toArray(list), list.at(-1), toArray(list)])).toEqual([
    [1, 2, 3],
    3,
    [1, 2, 3],
  ]);
  expectReleased(source);
});

test('closing a reader, or the list, ends a read that is waiting', async () => {
  const list = cached(channel());
  const reader = list[Symbol.asyncIterator]();
  const [reading, counting] = [toArray(reader), list.count()];
  await reader.return();
  expect(await reading).toEqual([]);
  await list.close();
  expect(await counting).toBe(0);
});

test('refuses an index that is no integer', () => {
  expect(() => cached([]).at(0.5)).toThrow(RangeError);
  expect(() => cached([]).slice(0, '1')).toThrow(TypeError);
});
