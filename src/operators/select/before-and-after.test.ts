import { beforeAndAfter } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const isSmall = (n) => n < 3;

test('the second part can be read first', () => {
  const [before, after] = beforeAndAfter([1, 2, 5, 1], isSmall);
  expect([[...after], [...before]]).toEqual([
    [5, 1],
    [1, 2],
  ]);
});

test('the first part reads up to the first failure, and then needs the source no more', () => {
  for (const closesFirst of [false, true]) {
    const source = spy([1, 5, 1, 1]);
    const [before, after] = beforeAndAfter(source, isSmall);
    if (closesFirst) after.return();
    expect([...before]).toEqual([1]);
    expect(source.state).toMatchObject({ reads: 2, closes: Number(closesFirst) });
    after.return();
    expectReleased(source);
  }
});
