import { filterExcept, iterSuppress, map, mapExcept, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

const parse = (text) => JSON.parse(text);

test('mapExcept keeps falsy results, and takes a class, a predicate or an array', () => {
  for (const errors of [
    SyntaxError,
    (error) => error.name === 'SyntaxError',
    [RangeError, SyntaxError],
  ]) {
    expect([...mapExcept(['0', '{', 'null'], parse, errors)]).toEqual([0, null]);
  }
  expect(() => mapExcept([], parse, 5)).toThrow(/^mapExcept: errors/);
});

test('mapExcept treats a rejection as a throw', async () => {
  const parsing = (errors) =>
    toArray(mapExcept(asyncOf(['{', '1']), async (text) => parse(text), errors));
  expect(await parsing(SyntaxError)).toEqual([1]);
  await expect(parsing(RangeError)).rejects.toThrow(SyntaxError);
});

test('a matching error from the source itself is not left out', () => {
  for (const operator of [mapExcept, filterExcept]) {
    expect(() => [...operator(map(['{'], parse), String, SyntaxError)]).toThrow(SyntaxError);
  }
});

test('filterExcept keeps an item whatever its validator returns', () => {
  expect([...filterExcept(['false', '{'], parse, SyntaxError)]).toEqual(['false']);
});

test.each([false, true])(
  'iterSuppress closes the source behind a failed stage (async: %s)',
  async (isAsync) => {
    const source = spy(['1', '{', '2'], { isAsync });
    expect(await toArray(iterSuppress(map(source, parse), SyntaxError))).toEqual([1]);
    expectReleased(source);
  },
);
