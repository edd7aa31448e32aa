import { gather, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

class Sums {
  total = 0;
  step(n, emit) {
    this.total += n;
    for (let i = 0; i < n; i++) emit(n);
    return this.total < 3;
  }
  finish(emit) {
    emit(`total ${this.total}`);
  }
}

test.each([false, true])(
  'a step can emit many and stop the reading (async: %s)',
  async (isAsync) => {
    const source = spy([0, 1, 2, 3], { isAsync });
    expect(await toArray(gather(source, () => new Sums()))).toEqual([1, 2, 2, 'total 3']);
    expect(source.state.reads).toBe(3);
    expectReleased(source);
  },
);

test('start waits for the first read, and finish is skipped when the reader leaves', () => {
  const calls = [];
  const items = gather([1, 2], () => {
    calls.push('start');
    return { step: (n, emit) => emit(n), finish: () => calls.push('finish') };
  });
  expect(calls).toEqual([]);
  const [head] = items;
  expect([head, calls]).toEqual([1, ['start']]);
});

test('outputs come before the error of the step that emitted them', () => {
  const source = spy(['{', '']);
  const items = gather(source, () => ({ step: (text, emit) => (emit(text), JSON.parse(text)) }));
  expect(items.next().value).toBe('{');
  expect(() => items.next()).toThrow(SyntaxError);
  expectReleased(source);
});

test('a bad gatherer is named', async () => {
  expect(() => gather([], {})).toThrow('gather: start must be a function');
  expect(() => [...gather([], () => {})]).toThrow('must be an object with a step function');
  expect(() => [...gather([], () => ({ step() {}, finish: 1 }))]).toThrow('finish must be a');
  const start = () => ({ async step() {} });
  expect(() => [...gather([1], start)]).toThrow('step must not return a promise');
  await expect(toArray(gather(asyncOf([1]), start))).rejects.toThrow('must not return a promise');
});
