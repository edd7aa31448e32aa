import { take, toArray, valueChain } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

test('valueChain takes any value as one item, and closes sources it never reached', async () => {
  const sources = [spy([1], { isAsync: true }), spy([2])];
  const items = valueChain(undefined, sources[0], { a: 1 }, sources[1]);
  expect(await toArray(take(items, 3))).toEqual([undefined, 1, { a: 1 }]);
  expectReleased(...sources);
});
