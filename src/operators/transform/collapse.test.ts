import fc from 'fast-check';
import { collapse, count, flatMap, flatten, reshape, take, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { upTo } from '../../../test/support/models.ts';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

const { trees } = fc.letrec((tie) => ({
  trees: fc.array(fc.oneof({ maxDepth: 4 }, fc.nat(9), tie('trees')), { maxLength: 4 }),
}));

test('collapse agrees with Array.prototype.flat', () => {
  fc.assert(
    fc.property(trees, fc.constantFrom(0, 1, 2, Infinity), (tree, levels) => {
      expect([...collapse(tree, { levels })]).toEqual(tree.flat(levels));
    }),
  );
});

test('strings, bytes, Maps, other objects and what isLeaf picks stay whole', () => {
  const leaves = ['ab', new Uint8Array(2), new Map([[1, 2]]), { a: [1] }, null, new Set([1])];
  expect([...collapse([[leaves]], { isLeaf: (part) => part instanceof Set })]).toEqual(leaves);
});

test('collapse reads and closes nesting 100,000 deep', () => {
  const innermost = spy([1, 2]);
  let nested = innermost;
  for (let i = 0; i < 100_000; i++) nested = [nested];
  expect([...take(collapse(nested), 1)]).toEqual([1]);
  expectReleased(innermost);
});

test('a cycle is an error, but a part that occurs twice is not', () => {
  const part = [1];
  expect([...collapse([part, [part]])]).toEqual([1, 1]);
  part.push([part]);
  expect(() => [...collapse(part)]).toThrow('collapse: a source contains itself');
});

test.each([
  ['collapse', collapse],
  ['flatten', flatten],
  ['flatMap', (source) => flatMap(source, (item) => item)],
])(
  '%s reads async sources only inside an async one, and closes every level',
  async (_, operator) => {
    const inner = spy([2, 3], { isAsync: true });
    const outer = spy([[1], inner], { isAsync: true });
    expect(await toArray(take(operator(outer), 2))).toEqual([1, 2]);
    expectReleased(inner, outer);
    expect(() => [...operator([asyncOf([1])])]).toThrow(/must be sync/);
  },
);

test('reshape ends with the shape or with the items, whichever is first', () => {
  expect([...reshape(count(), [2, 2])]).toEqual([
    [0, 1],
    [2, 3],
  ]);
  expect([...reshape([[upTo(3)]], [5, 2])]).toEqual([[0, 1], [2]]);
  expect([...reshape([1], [0, 1])]).toEqual([]);
  expect(() => reshape([], [])).toThrow(TypeError);
  expect(() => reshape([], [2, 0])).toThrow(RangeError);
});

test.each([0, 14, 15, 16, 17, 40])(
  'finds a cycle that starts at depth %i, and no other',
  (depth) => {
    const nest = (inner, levels) => (levels === 0 ? inner : nest([inner], levels - 1));
    const twice = [1];
    expect([...collapse(nest([twice, twice], depth))]).toEqual([1, 1]);
    const circle = [];
    circle.push(nest([circle], 3));
    expect(() => [...collapse(nest(circle, depth))]).toThrow('a source contains itself');
  },
);
