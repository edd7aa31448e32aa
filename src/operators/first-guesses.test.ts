import { expect, test } from 'vitest';
import * as lib from '../index.ts';

const { seq, toArray, toAsync } = lib;

const ITEMS = [3, 1, 4, 1, 5, 9, 2, 6, 3];
const isOdd = (n) => n % 2 === 1;

const PREDICATES = {
  adjacent: (p) => [p],
  beforeAndAfter: (p) => [p],
  exactlyN: (p) => [2, p],
  filterExcept: (p) => [p, RangeError],
  filterFalse: (p) => [p],
  last: (p) => [{ where: p }],
  locate: (p) => [p, { windowSize: 2 }],
  lstrip: (p) => [p],
  mapIf: (p) => [p, String],
  partition: (p) => [p],
  quantify: (p) => [p],
  replace: (p) => [p, [0], { count: 2 }],
  rlocate: (p) => [p],
  rstrip: (p) => [p],
  splitAfter: (p) => [p],
  splitAt: (p) => [p, { maxSplit: 2 }],
  splitBefore: (p) => [p],
  splitWhen: (p) => [p],
  strip: (p) => [p],
  takeWhileInclusive: (p) => [p],
};

async function settled(result) {
  if (Array.isArray(result)) return Promise.all(result.map(settled));
  return result?.next ? toArray(result) : result;
}

test.each(Object.entries(PREDICATES))(
  '%s awaits its predicate, and calls it as it would a sync one',
  async (name, argsOf) => {
    const run = async (source, wrap) => {
      const calls = [];
      const pred = (...args) => wrap(calls.push(args) && isOdd(args[0]));
      return [await settled(lib[name](source, ...argsOf(pred))), calls];
    };
    expect(await run(toAsync(ITEMS), (answer) => Promise.resolve(answer))).toEqual(
      await run(ITEMS.values(), Boolean),
    );
  },
);

const KEYED =
  `allEqual allUnique argmax argmin classifyUnique duplicatesEverseen duplicatesJustseen groupAdjacent
  isSorted max maxima mergeSorted min minima minmax orderBy runningMax runningMin sorted unique uniqueApprox
  uniqueJustseen uniqueSorted`.split(/\s+/);

test.each([
  ...KEYED.map((name) => [name, []]),
  ['nLargest', [2]],
  ['uniqueInWindow', [2]],
  ['leftJoin', [[7]]],
])('a bare function is the key of %s, unless it takes two items', async (name, args) => {
  const key = (n) => -n % 3;
  const run = (options) =>
    settled(lib[name](name === 'mergeSorted' ? [2, 1] : ITEMS, ...args, options));
  expect(await run(key)).toEqual(await run({ key }));
  expect(() => run((a, b) => a - b)).toThrow('compare');
});

test('the names that people try first work', () => {
  const words = () => seq(['ox', 'ant', 'bee']);
  const length = (word) => word.length;
  expect([words().sum(length), words().mean(length), words().count()]).toEqual([8, 8 / 3, 3]);
  expect([...words().toMap(length)]).toEqual([
    [2, 'ox'],
    [3, 'bee'],
  ]);
  expect([[1, 2], [3]].map(lib.sum)).toEqual([3, 3]);
});

test('toObject takes __proto__ for a key like any other', () => {
  const object = lib.toObject([['__proto__', { isAdmin: true }]]);
  expect([Object.keys(object), object.isAdmin]).toEqual([['__proto__'], undefined]);
});

test('pipe closes the iterator that a failing step was given', () => {
  const source = ITEMS.values();
  let isClosed = false;
  const watched = (s) => lib.finalize(s, () => (isClosed = true));
  expect(() => lib.pipe(source, watched, (s) => lib.take(s, -1))).toThrow('take');
  expect(isClosed).toBe(true);
});
