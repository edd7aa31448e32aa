import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as c from '../collections/index.ts';
import { memoize, raise } from './index.ts';

/** Gives the number of the call that computed the result. */
function counting(options) {
  let calls = 0;
  return memoize(() => ++calls, options);
}

test('keeps the results used most recently, as a list would', () => {
  const args = fc.array(fc.constantFrom(1, '1', null, [1], { a: 1 }), { maxLength: 2 });
  fc.assert(
    fc.property(fc.nat(5), fc.array(args, { size: 'medium' }), (maxSize, calls) => {
      const memoized = counting({ maxSize });
      let [kept, computed] = [[], 0];
      for (const call of calls) {
        const text = JSON.stringify(call);
        const entry = kept.find(([key]) => key === text) ?? [text, ++computed];
        kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, maxSize);
        expect(memoized(...JSON.parse(text))).toBe(entry[1]);
      }
    }),
  );
});

test('is bounded by default, and can be cleared', () => {
  const memoized = counting();
  for (let i = 0; i <= 1000; i++) memoized(i);
  expect([memoized(1), memoized(0)]).toEqual([2, 1002]);
  memoized.clear();
  expect(memoized(0)).toBe(1003);
});

test('keeps undefined, and tells it from no argument', () => {
  const calls = [];
  const memoized = memoize((...args) => void calls.push(args));
  for (const args of [[], [undefined], [], [undefined]]) memoized(...args);
  expect(calls).toEqual([[], [undefined]]);
});

test('arguments may be changed by the function or later', () => {
  const last = memoize((list) => list.pop());
  const list = [1, 2];
  expect([last(list), last(list), last([1, 2]), last([])]).toEqual([2, 1, 2, undefined]);
});

test('instances are compared by identity, and a key replaces the arguments', () => {
  const [memoized, url] = [counting(), new URL('file:///a')];
  expect([memoized(url), memoized(url), memoized(new URL(url))]).toEqual([1, 1, 2]);
  const byPath = counting({ key: ({ pathname }) => [pathname] });
  expect([byPath(url), byPath(new URL(url))]).toEqual([1, 1]);
});

test('each this has its own results', () => {
  const memoized = counting();
  const owners = [{}, {}, class {}, 'a', 'b', undefined];
  expect([...owners, ...owners].map((owner) => memoized.call(owner)).join('')).toBe('123456123456');
});

test('shares a pending promise, and keeps no failure', async () => {
  let calls = 0;
  const compute = () => (++calls % 2 ? raise('odd') : calls);
  const sync = memoize(compute);
  expect(sync).toThrow('odd');
  expect([sync(), sync()]).toEqual([2, 2]);
  const later = memoize(async () => compute());
  const pending = later([1]);
  expect(later([1])).toBe(pending);
  await expect(pending).rejects.toThrow('odd');
  expect([await later([1]), await later([1])]).toEqual([4, 4]);
  later.clear();
  await expect(later([1])).rejects.toThrow('odd');
});

test('a late rejection leaves a newer result alone', async () => {
  const rejects = [];
  const memoized = memoize(() => new Promise((_, reject) => rejects.push(reject)), { maxSize: 1 });
  const [old, , fresh] = [memoized('a'), memoized('b'), memoized('a')];
  rejects[0]('late');
  await expect(old).rejects.toBe('late');
  expect(memoized('a')).toBe(fresh);
});

test('serves recursion', () => {
  const fibonacci = memoize((n) => (n < 2n ? n : fibonacci(n - 1n) + fibonacci(n - 2n)));
  expect(fibonacci(90n)).toBe(2880067194370816120n);
});

test('refuses bad arguments', () => {
  expect(() => memoize(function* () {})).toThrow('must not be a generator function');
  expect(() => counting({ maxSize: -1 })).toThrow(RangeError);
  expect(() => counting(1)).toThrow('memoize: options must be an object');
});

test.for([
  [new c.Deque([1]), (deque) => deque.push(2)],
  [new c.Deque([[1]]), (deque) => deque.at(0).push(2)],
  [new c.Heap([1]), (heap) => heap.replace(2)],
  [new c.VersionedList([{}]), (list) => (list.at(0).x = 1)],
  [new c.VersionedList([1], { freeze: true }), (list) => list.set(0, 2)],
  [new c.RollingAverage(), (average) => average.add(1)],
  [new c.OrderedMap({ a: 1, b: 2 }), (map) => map.moveToEnd('a')],
  [new c.ChainMap({}, { a: 1 }), (map) => (map.layers[1].a = 2)],
  [new c.Counter('a'), (counter) => counter.add('a')],
  [new URL('file:///a'), (url) => (url.pathname = 'b')],
  [new URLSearchParams(), (query) => query.set('a', 'b')],
])('a change to %o makes it a new argument', ([value, change]) => {
  const memoized = counting();
  expect([memoized({ value }), memoized({ value })]).toEqual([1, 1]);
  change(value);
  expect([memoized({ value }), memoized({ value })]).toEqual([2, 2]);
});

test('hands out no spent iterator', async () => {
  const sync = memoize((list) => list.values());
  const later = memoize(async (list) => list.values());
  expect([...sync([1]), ...sync([1]), ...(await later([1])), ...(await later([1]))]).toHaveLength(
    4,
  );
});

test('maxAge counts from when the result came, however often it is used', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const memoized = counting({ maxAge: 100 });
  const after = (ms) => (vi.advanceTimersByTime(ms), memoized());
  expect([0, 60, 39, 1, 99].map(after)).toEqual([1, 1, 1, 2, 2]);

  const slow = memoize(() => new Promise((done) => setTimeout(done, 500)), { maxAge: 100 });
  const pending = slow();
  for (const ms of [400, 199]) {
    await vi.advanceTimersByTimeAsync(ms);
    expect(slow()).toBe(pending);
  }
  vi.advanceTimersByTime(1);
  expect(slow()).not.toBe(pending);
  expect(() => counting({ maxAge: -1 })).toThrow('memoize: maxAge must be');
});
