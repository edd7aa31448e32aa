import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { chain, map, range, reusable, seq, sum } from 'iterloom';
import { expect, test } from 'vitest';
import { contracts } from '../../test/contracts/table.ts';
import { ITEMS } from '../../test/contracts/contract.ts';
import { asyncOf, expectReleased, spy } from '../../test/support/spy.ts';
import { METHODS } from './methods.generated.ts';

test('each terminal and loop runs afresh, and caches nothing', () => {
  const items = [1, 20, 40];
  const big = reusable(items).filter((n) => n > 10);
  expect([big.sum() / big.ilen(), big.first(), sum(big)]).toEqual([30, 20, 60]);
  items.push(60);
  expect([...big.take(1), ...big, ...seq(big).drop(2)]).toEqual([20, 20, 40, 60, 60]);
  const steps = big.zip(big.drop(1), range(9));
  expect([steps.ilen(), steps.ilen(), big.partition((n) => n > 20)[1].sum()]).toEqual([2, 2, 20]);
});

test.each([false, true])(
  'a function is called once a run, and its source closed (async: %s)',
  async (isAsync) => {
    const sources = [];
    const numbers = reusable(() => sources[sources.push(spy([1, 2, 3], { isAsync })) - 1]);
    const pairs = numbers.map((n) => n * 2).pairwise();
    expect(sources).toEqual([]);
    expect(await pairs.first()).toEqual([2, 4]);
    expect(await pairs.ilen()).toBe(2);
    for await (const pair of pairs) if (pair) break;
    expect(() => pairs.nth(-1)).toThrow(RangeError);
    await new Promise(setImmediate);
    expect(sources).toHaveLength(4);
    expectReleased(...sources);
  },
);

test('it is iterable in the way that its source is', async () => {
  const words = reusable(() => asyncOf('ab'));
  expect(() => [...words]).toThrow('read it with for await');
  expect(await Readable.from(words).toArray()).toEqual(['a', 'b']);
  expect(reusable([1]).map(String)[Symbol.asyncIterator]).toBeUndefined();
  expect(reusable([1]).toAsync()[Symbol.iterator]).toBeUndefined();
  expect(await reusable([1]).zip(words).toArray()).toEqual([[1, 'a']]);
});

test('pipe gives a stage or a value', () => {
  const doubled = reusable([1, 2]).pipe(function* (source, by) {
    for (const n of source) yield n * by;
  }, 2);
  const texts = doubled.pipe(map, String);
  expect([texts.join(''), texts.join(''), doubled.pipe(sum)]).toEqual(['24', '24', 6]);
});

test('what can be read only once is refused, and a bad argument throws at the call', () => {
  const once = [1].values();
  expect(() => reusable(once)).toThrow('can be read only once');
  expect(() => reusable(Readable.from([]))).toThrow('can be read only once');
  expect(() => reusable([1]).zip(once)).toThrow('zip: an iterator or a stream');
  for (const stage of [
    chain,
    function* (source, other) {
      yield* chain(source, other);
    },
  ]) {
    expect(() => reusable([1]).pipe(stage, [2].values())).toThrow('pipe: an iterator or a stream');
    const joined = reusable([1]).pipe(stage, [2]);
    expect([...joined, ...joined]).toEqual([1, 2, 1, 2]);
  }
  expect(reusable([]).prepend(once).first()).toBe(once);
  const same = reusable(() => once);
  expect(same.sum()).toBe(1);
  expect(() => same.sum()).toThrow('a new iterator each time');
  expect(() => reusable(5)).toThrow('reusable: source must be an iterable');
  expect(() => reusable([1]).take(-1)).toThrow(RangeError);
});

test('printing a chain shows its stages, and reads nothing', () => {
  const source = spy([1, 2]);
  const chain = seq(source).filter(Boolean).pipe(map, String).peekable();
  expect(inspect(chain)).toBe('Seq { source → filter → pipe → peekable }');
  expect(source.state.asks).toBe(0);
  chain.return();
  expect(inspect(chain)).toMatch(/\(closed\)$/);
  expect(inspect(seq(asyncOf([])).tee()[0])).toBe('AsyncSeq { source → tee }');
  expect(inspect(reusable([]).take(1))).toBe('Reusable { source → take }');
  expect(inspect(seq(range(99)).reduce((long) => long.drop(0), seq([])))).toMatch(/drop → … }$/);
});

test('every stage gives the items of an ordinary chain, twice', async () => {
  const kit = { source: (items = ITEMS) => [...items], fn: (fn) => fn, awaited: (fn) => fn };
  const isRandom = (name) => /random|shuffle/i.test(name);
  const stages = contracts.filter(({ name }) => name in METHODS.lazy && !isRandom(name));
  const read = (chain) =>
    chain
      .take(9)
      .map((item) => (item?.next ? 'iterator' : item))
      .toArray();
  for (const { name, contract } of stages) {
    const [source, ...args] = contract.args(kit);
    const chain = reusable(source)[name](...args);
    const expected = await read(seq(source)[name](...args));
    expect([await read(chain), await read(chain)], name).toEqual([expected, expected]);
  }
});
