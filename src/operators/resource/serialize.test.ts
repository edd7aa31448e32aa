import { serialize, synchronized } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

function* tally() {
  let total = 0;
  while (total < 10) {
    try {
      total += yield total;
    } catch (error) {
      if (error !== 'reset') throw error;
      total = 0;
    }
  }
  return 'full';
}

async function* tallyAsync() {
  return yield* tally();
}

const play = (iterator, calls) =>
  Promise.allSettled(calls.map(async ([method, value]) => iterator[method](value)));

const SCRIPTS = [
  [
    ['next'],
    ['next', 2],
    ['throw', 'reset'],
    ['next', 3],
    ['next', 9],
    ['next'],
    ['throw', 'late'],
  ],
  [['next'], ['throw', 'fatal'], ['next', 1]],
  [['throw', 'early'], ['next']],
];

test.each([tally, tallyAsync])('calls reach %o as they would directly', async (generate) => {
  for (const calls of SCRIPTS) {
    const expected = await play(generate(), calls);
    const iterable = { [generate === tally ? Symbol.iterator : Symbol.asyncIterator]: generate };
    expect(await play(synchronized(generate)(), calls)).toEqual(expected);
    expect(await play(serialize(serialize(iterable)), calls)).toEqual(expected);
  }
});

test.each([false, true])(
  'a source without throw is closed instead (async: %s)',
  async (isAsync) => {
    const source = spy([1, 2], { isAsync });
    const results = await play(serialize(source), [['next'], ['throw', 'stop'], ['next']]);
    expect(results.map(({ value, reason }) => reason ?? value.value)).toEqual([
      1,
      'stop',
      undefined,
    ]);
    expectReleased(source);
  },
);
