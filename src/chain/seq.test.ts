import { seq } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy } from '../../test/support/spy.ts';

function* scaled(source, factor) {
  for (const n of source) yield n * factor;
}

async function* scaledAsync(source, factor) {
  for await (const n of source) yield n * factor;
}

test('pipe goes on with an iterator, and returns anything else', async () => {
  expect(seq([1, 2]).pipe(scaled, 10).sum()).toBe(30);
  expect(await seq([1, 2]).pipe(scaledAsync, 10).sum()).toBe(30);
  expect(seq([1, 2]).pipe((source) => [...source])).toEqual([1, 2]);
  expect(() => seq([]).pipe(1)).toThrow('pipe: fn must be a function');
});

test('pipe closes its input when the operator never starts, ignores it or throws', async () => {
  const sources = [spy([1]), spy([1], { isAsync: true }), spy([1]), spy([1])];
  seq(sources[0]).pipe(scaled, 2).return();
  await seq(sources[1]).pipe(scaledAsync, 2).return();
  expect(
    seq(sources[2])
      .pipe(() => [7].values())
      .toArray(),
  ).toEqual([7]);
  expect(() => seq(sources[3]).pipe(() => JSON.parse('{'))).toThrow(SyntaxError);
  expectReleased(...sources);
});

test('a sync operator on an async chain leaves no rejection unhandled', async () => {
  const source = spy([1], { isAsync: true, failToClose: true });
  expect(
    seq(source)
      .pipe(() => [7].values())
      .toArray(),
  ).toEqual([7]);
  expectReleased(source);
});

test('branches are chains, and extra members stay', async () => {
  const [a, b] = seq([1, 2]).tee();
  expect([a.sum(), b.ilen()]).toEqual([3, 2]);
  const counted = seq(asyncOf([1, 2])).countable();
  expect(await counted.map(String).toArray()).toEqual(['1', '2']);
  expect(counted.itemsSeen).toBe(2);
});

test('items that are iterators are not turned into chains', () => {
  const inner = seq([1]).take(1);
  expect(seq([inner]).first()).toBe(inner);
  expect(seq([inner]).toArray()[0]).toBe(inner);
});

test('a chain is one-shot, and disposable', () => {
  const source = spy([1, 2, 3]);
  const chain = seq(source).map(String);
  {
    using held = chain;
    expect(held.next().value).toBe('1');
  }
  expect(chain.toArray()).toEqual([]);
  expectReleased(source);
});
