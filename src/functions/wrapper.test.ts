import { describe, expect, test } from 'vitest';
import { logErrors, mapArguments, memoize, rethrowAs, retry, silence } from './index.ts';

const WRAPPERS = [
  ['silence', silence, [RangeError]],
  ['silence', silence, [(error) => error === 'never', { default: 1 }]],
  ['rethrowAs', rethrowAs, [(error) => error === 'never', (error) => error]],
  ['rethrowAs', rethrowAs, ['EIO', TypeError, { message: 'no' }]],
  ['logErrors', logErrors, [{ errors: 'EIO' }]],
  ['retry', retry, [{ errors: 'EIO' }]],
  ['memoize', memoize, [{ maxSize: 5 }]],
  ['mapArguments', mapArguments, [(...args) => args]],
];

describe.for(WRAPPERS)('%s', ([name, wrapper, settings]) => {
  const forms = [(fn) => wrapper(fn, ...settings), wrapper(...settings)];

  test.for(forms)('keeps this, the name, the length and being sync or async', async (wrap) => {
    const owner = {
      base: 10,
      add: wrap(function add(a, b) {
        return this.base + a + b;
      }),
      later: wrap(async function (a) {
        return this.base + a;
      }),
    };
    expect([owner.add(1, 2), owner.add.name, owner.add.length]).toEqual([13, 'add', 2]);
    await expect(owner.later(1)).resolves.toBe(11);
  });

  test.for(forms)('lets other errors through, whatever they are', async (wrap) => {
    for (const error of [new SyntaxError(), null, undefined, 'text']) {
      const fail = () => {
        throw error;
      };
      await expect((async () => void wrap(fail)())()).rejects.toBe(error);
      await expect(wrap(async () => fail())()).rejects.toBe(error);
    }
  });

  test('decorates methods, static and private ones, and getters', () => {
    const decorator = wrapper(...settings);
    class Box {
      #size = 2;
      @decorator
      static make() {
        return new this();
      }
      @decorator
      #twice() {
        return this.#size * 2;
      }
      @decorator
      get area() {
        return this.#twice() * this.#size;
      }
    }
    expect(Box.make().area).toBe(8);
  });

  test('refuses what is no function', () => {
    const decorator = wrapper(...settings);
    expect(() => wrapper(5, ...settings)).toThrow(`${name}: fn must be a function, got 5`);
    expect(
      () =>
        class {
          @decorator
          field = () => 1;
        },
    ).toThrow(`${name}: can decorate a method, getter or setter, but no field`);
  });
});

test('bare decorators stack', async () => {
  class Service {
    calls = 0;
    @memoize
    @logErrors
    @retry
    read() {
      if (++this.calls < 3) throw new Error('flaky');
      return this.calls;
    }
  }
  const service = new Service();
  expect([service.read(), service.read()]).toEqual([3, 3]);
});

test('what stands in for an async function rejects, even through another wrapper', async () => {
  const wrapped = mapArguments(
    logErrors(async () => 1),
    () => BigInt('x'),
  );
  await expect(wrapped()).rejects.toThrow(SyntaxError);
});
