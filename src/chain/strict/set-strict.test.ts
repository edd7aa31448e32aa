import * as it from 'iterloom';
import { seq, setStrict } from 'iterloom';
import { Deque } from 'iterloom/collections';
import { lines } from 'iterloom/fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { contracts } from '../../../test/contracts/table.ts';
import { resultOf } from '../../../test/contracts/trial.ts';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

beforeEach(() => setStrict(true));
afterEach(() => setStrict(false));

const SPENT = /spent.*reusable/;

test('a spent chain refuses terminals, loops and further stages', async () => {
  const spenders = [(c) => c.sum(), (c) => c.first(), (c) => [...c], (c) => c.map(String).ilen()];
  const readers = [(c) => c.ilen(), (c) => [...c], (c) => c.take(1).toArray(), it.toArray];
  for (const spend of spenders) {
    for (const read of readers) {
      const chain = seq([1, 2]).filter(Boolean);
      spend(chain);
      expect(() => read(chain)).toThrow(SPENT);
    }
  }
  const words = seq(asyncOf('ab'));
  await words.toArray();
  await expect(words.toArray()).rejects.toThrow(SPENT);
  expect(() => words[Symbol.asyncIterator]()).toThrow(SPENT);
  setStrict(false);
  expect(await words.toArray()).toEqual([]);
});

test('a long chain is seen to be spent', () => {
  const chain = seq(it.range(50_000)).map((n) => n + 1);
  expect(chain.ilen()).toBe(50_000);
  expect(() => chain.sum()).toThrow(SPENT);
});

test('what is no mistake still works', () => {
  expect(seq([]).map(String).toArray()).toEqual([]);
  const rows = seq([1, 2, 3]);
  rows.next();
  const batches = Array.from({ length: 3 }, () => rows.borrow().take(3).toArray());
  expect(batches).toEqual([[2, 3], [], []]);
  expect([rows.next().done, rows.return().done]).toEqual([true, true]);
  const letters = seq('ab').seekable();
  expect([[...letters], letters.seek(1), [...letters]]).toEqual([['a', 'b'], undefined, ['b']]);
});

test('a header may be skipped in a source that turns out to be empty', async () => {
  for (const skip of [(rows) => rows.next(), (rows) => it.consume(rows, 1)]) {
    for (const rows of [seq([]), seq([1]).filter(() => false), seq(asyncOf([]))]) {
      await skip(rows);
      expect(await rows.toArray()).toEqual([]);
    }
  }
});

test('a loop may follow consume(rows, n) that went past the end', async () => {
  for (const rows of [seq([1]), seq([1, 2]).map(String), seq(asyncOf([1, 2]))]) {
    await it.consume(rows, 3);
    expect(await rows.toArray()).toEqual([]);
  }
  const drained = seq([1, 2]);
  it.consume(drained);
  expect(() => [...drained]).toThrow(/spent/);
});

test('the first loop may find that calls of next() have reached the end', () => {
  const rows = seq(['title']);
  expect([rows.next().done, rows.next().done, [...rows]]).toEqual([false, true, []]);
  expect(() => [...rows]).toThrow(SPENT);
});

test('every operator gives the same results as without it', async () => {
  for (const entry of contracts) {
    setStrict(false);
    const expected = await resultOf(entry, {});
    setStrict(true);
    expect(await resultOf(entry, {}), entry.name).toEqual(expected);
  }
});

test('an unknown option is named with the nearest known one', () => {
  expect(() => it.zipLongest([], { fillvalue: 0 })).toThrow(
    'zipLongest: unknown option "fillvalue"; did you mean "fill"?',
  );
  expect(() => seq([]).windowed(2, { fillvalue: 0 })).toThrow('did you mean "fill"?');
  expect(() => new Deque([], { maxlen: 1 })).toThrow('did you mean "maxLength"?');
  expect(() => it.splitAt([], Boolean, { max_split: 1 })).toThrow('did you mean "maxSplit"?');
  expect(() => lines('a.txt', { encodnig: 'utf8' })).toThrow('did you mean "encoding"?');
  setStrict(false);
  expect([...it.zipLongest([1], { fillvalue: 0 })]).toEqual([[1]]);
});

test('a promise is refused by a sync forEach only', async () => {
  const source = spy([1, 2]);
  expect(() => seq(source).forEach(() => Promise.reject(new Error()))).toThrow('toAsync');
  expectReleased(source);
  await expect(
    seq([1])
      .toAsync()
      .forEach(async () => {}),
  ).resolves.toBeUndefined();
});
