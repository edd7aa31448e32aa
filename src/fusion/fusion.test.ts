import { filter, map, range, seq, setFusion, sum } from 'iterloom';
import { beforeEach, expect, test } from 'vitest';
import { canGenerate, fusionSwitch, loops, numbers } from '../../test/support/fusion.ts';
import { clearCache } from './cache.ts';

const fuseAfter = fusionSwitch();

const MANY = 30_000;

beforeEach(() => fuseAfter(10_000));

const pages = async function* (length) {
  for (let page = 0; page < length; page += 100) yield numbers(100);
};

test.each([
  ['an array', () => seq(numbers(MANY)).ilen(), true],
  [
    'an iterator that yields little',
    () =>
      seq(numbers(MANY).values())
        .filter((n) => n < 0)
        .ilen(),
    true,
  ],
  [
    'a few items that flatten to many',
    () =>
      seq([1, 2])
        .flatMap(() => numbers(MANY))
        .ilen(),
    true,
  ],
  ['plain functions', () => sum(map(numbers(MANY), (n) => n + 1)), true],
  ['a loop over an iterator', () => [...filter(numbers(MANY).values(), (n) => n > 9)], true],
  ['a loop that yields little', () => [...filter(numbers(MANY).values(), (n) => n < 0)], true],
  ['async pages that end in little', () => seq(pages(MANY)).flatten().tail(1).sum(), true],
  ['async pages', () => seq(pages(MANY)).flatten().sum(), true],
  ['many runs of a middling length', () => numbers(40).map(() => sum(numbers(1000))), true],
  ['one such run', () => sum(numbers(1000)), false],
  ['a search that ends early', () => seq(numbers(MANY)).findIndex((_, i) => i === 3000), false],
  ['a loop that ends early', () => void ([, ,] = seq(numbers(MANY)).map(String)), false],
  [
    'a rare match before a zip',
    () =>
      seq(numbers(MANY))
        .filter((n) => n < 0)
        .zip([1])
        .ilen(),
    true,
  ],
  ['a short array', () => seq(numbers(10)).ilen(), false],
  ['the start of a long array', () => seq(numbers(MANY)).take(3).ilen(), false],
])('whether it fuses %s', async (_, run, isFused) => {
  clearCache();
  await run();
  expect(loops().length).toBe(isFused && canGenerate ? 1 : 0);
});

test("a long loop's iterator looks as it did", () => {
  const make = () => seq(numbers(MANY)).map((n) => n + 1);
  expect([...make()]).toHaveLength(MANY);
  const chain = make();
  expect(chain[Symbol.iterator]()).toBe(chain);
  expect(Object.hasOwn(chain, 'next')).toBe(canGenerate);
  expect(Object.keys(chain)).toEqual([]);
  expect([chain.next(), chain.return(), chain.next()]).toStrictEqual([
    { value: 1, done: false },
    { value: undefined, done: true },
    { value: undefined, done: true },
  ]);
});

test("a loop calls the user's own next", () => {
  const chain = seq(numbers(MANY));
  chain.next = () => ({ done: true });
  expect([...chain]).toEqual([]);
});

test('a promise from a callback that is never awaited is refused late in a run', async () => {
  const isLate = (n) => n === MANY - 1 && Promise.resolve(true);
  const items = seq(pages(MANY))
    .flatten()
    .map((_, index) => index);
  await expect(items.unique(isLate).toArray()).rejects.toThrow('key must not return a promise');
});

test('the switch keeps code from being generated', () => {
  clearCache();
  setFusion(false);
  expect(seq(numbers(MANY)).ilen()).toBe(MANY);
  expect(loops()).toEqual([]);
});

test.runIf(canGenerate)('no callback text or value becomes code', () => {
  clearCache();
  const secret = (n) => `${n} #source a@ $& secret`;
  expect(seq(numbers(MANY)).map(secret).intersperse('secret').take(29_987).ilen()).toBe(29_987);
  expect(loops()).toHaveLength(1);
  expect(loops().join()).not.toMatch(/secret|29987/);
});

test('a callback is only called', () => {
  const get = () => expect.unreachable();
  expect(sum(map(numbers(MANY), new Proxy(() => 1, { get })))).toBe(MANY);
});

test("a user's value is not looked into", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(seq(numbers(MANY)).intersperse(proxy).padded({ length: 7e4, fill: proxy }).ilen()).toBe(
    7e4,
  );
});

test('an array that changes during the loop is read as it then is', () => {
  fuseAfter(100);
  const items = numbers(1000);
  const seen = seq(items).map((n, i) => (i === 500 ? (items.length = 600) : n));
  expect(seen.ilen()).toBe(600);
});

test.each([0, 1, 2, 3, 4, 5])('a callback reads its own async source at item %i', async (at) => {
  fuseAfter(3);
  const items = seq(pages(100)).flatten();
  const rest = items.map((n) => n);
  let taken;
  const count = await rest.map((n, i) => i === at && void (taken = rest.next())).ilen();
  expect([count, await taken]).toEqual([99, { value: numbers(100)[at + 1], done: false }]);
});

test('closing the chain from a callback ends the loop', () => {
  fuseAfter(100);
  const chain = seq(numbers(1000));
  let calls = 0;
  chain.forEach(() => ++calls === 700 && chain.return());
  expect(calls).toBe(700);
});

test('closing a chain from a flatMap callback ends it at the same item, fused or not', () => {
  const lastOf = () => {
    const chain = seq(range(MANY)).flatMap((n) => (n === 20_001 && chain.return(), [n]));
    return chain.last();
  };
  const fused = lastOf();
  fuseAfter(false);
  expect(fused).toBe(lastOf());
});

test('a proxy sees each element read once, in order', () => {
  const read = [];
  const get = (items, key) => (/^\d+$/.test(String(key)) && read.push(Number(key)), items[key]);
  seq(new Proxy(numbers(MANY), { get })).ilen();
  expect(read).toEqual([...range(MANY)]);
});

test('two places with the same callback texts get code of their own', () => {
  clearCache();
  const items = numbers(MANY);
  for (let run = 0; run < 3; run++) {
    seq(items).reduce((a, b) => a + b);
    seq(items).reduce((a, b) => a + b);
  }
  expect(loops()).toHaveLength(canGenerate ? 2 : 0);
});

test("finding a call's site leaves the program's own stack traces as they were", () => {
  const before = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  seq(numbers(MANY)).ilen();
  expect(Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace')).toEqual(before);
});

test('a stage that a callback refills after its source has ended is not read again', () => {
  const observe = () => {
    const chain = seq([1, 2])
      .filter((n) => (n === 1 ? void chain.next() : true))
      .flatMap((n) => [n, n, n]);
    return [chain.toArray(), chain.toArray()];
  };
  fuseAfter(0);
  const fused = observe();
  fuseAfter(false);
  expect(fused).toEqual(observe());
});
