import { consume, seq } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

test.each([false, true])(
  'with n, leaves an iterator or a chain open (async: %s)',
  async (isAsync) => {
    const source = spy([1, 2, 3, 4], { isAsync });
    await consume(source, 1);
    const chain = seq(source);
    await chain.consume(2);
    expect(await chain.toArray()).toEqual([4]);
  },
);

test('with n, closes an iterator that it opened itself', () => {
  const source = spy([1, 2]);
  consume({ [Symbol.iterator]: () => source }, 1);
  expectReleased(source);
});
