import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  catchError,
  expectError,
  logErrors,
  NotThrownError,
  raise,
  rethrowAs,
  silence,
  throws,
} from './index.ts';

const ABSENT = new URL('absent.txt', import.meta.url);
const fail = (error) => {
  throw error;
};
const failLater = async (error) => fail(error);

describe('matching', () => {
  function Legacy() {}
  Legacy.prototype = Object.create(Error.prototype);
  class Bare {}

  test.for([
    [Error, new RangeError()],
    [Legacy, new Legacy()],
    [Bare, new Bare()],
    [DOMException, AbortSignal.abort().reason],
    ['EIO', { code: 'EIO' }],
    [(error) => error === 0, 0],
    [
      function isNull(error) {
        return error === null;
      },
      null,
    ],
    [[TypeError, ['EIO', RangeError]], new RangeError()],
  ])('%s', ([errors, error]) => {
    expect(throws(() => fail(error), errors)).toBe(true);
    expect(throws(() => throws(() => fail(undefined), errors))).toBe(true);
  });

  test('refuses a bad matcher before the call, and an async predicate', () => {
    expect(() => throws(() => fail(1), [5])).toThrow('throws: errors must be an error class');
    const error = expectError(() => throws(() => fail(1), failLater), TypeError);
    expect([error.message, error.cause]).toEqual(['throws: errors must not return a promise', 1]);
  });
});

describe('silence', () => {
  test('gives undefined, a default or a fresh fallback', async () => {
    expect(silence(readFileSync, 'ENOENT')(ABSENT)).toBe(undefined);
    await expect(silence(readFile, ['ENOENT'], { default: '' })(ABSENT)).resolves.toBe('');
    expect(silence(fail, () => true, { fallback: (error) => [error] })(7)).toEqual([7]);
  });

  test('ends a generator, and passes on what is sent to it', async () => {
    let closed = 0;
    function* numbers() {
      try {
        yield yield 1;
        raise(RangeError);
      } finally {
        closed++;
      }
    }
    const safe = silence(numbers, RangeError);
    expect([...safe()]).toEqual([1, undefined]);
    const early = safe();
    expect([early.next().value, early.next(5).value, early.return().done, closed]).toEqual([
      1,
      5,
      true,
      2,
    ]);
    const later = silence(
      async function* () {
        yield* numbers();
      },
      RangeError,
      { default: 'end' },
    )();
    const steps = await Promise.all([later.next(), later.next(2), later.next()]);
    expect(steps.map(({ value }) => value)).toEqual([1, 2, 'end']);
  });

  test('refuses bad options', () => {
    expect(() => silence(fail, Error, { default: 1, fallback: () => 1 })).toThrow('not both');
    expect(() => silence(fail, Error, 5)).toThrow('silence: options must be an object, got 5');
    expect(() => silence()).toThrow('silence: errors must be');
  });
});

describe('rethrowAs', () => {
  class AppError extends Error {
    constructor(message) {
      super(message);
    }
  }

  test('keeps the message, and sets the cause though the class would not', async () => {
    const cause = new RangeError('too far');
    const error = await expectError(
      () => rethrowAs(failLater, RangeError, AppError)(cause),
      AppError,
    );
    expect([error.message, error.cause === cause, Object.keys(error)]).toEqual([
      'too far',
      true,
      [],
    ]);
    const any = rethrowAs(fail, () => true, AppError);
    expect(['text', 5].map((thrown) => catchError(() => any(thrown)).message)).toEqual([
      'text',
      '5',
    ]);
    expect(() => rethrowAs(fail, Error, AppError, { message: 'mine' })(cause)).toThrow('mine');
  });

  test('takes a function, whose own cause stays', async () => {
    const cause = new Error();
    const caught = (replace) => catchError(() => rethrowAs(fail, Error, replace)(cause));
    expect(caught(() => new AppError()).cause).toBe(cause);
    expect(caught(() => new Error('', { cause: 1 })).cause).toBe(1);
    expect(caught((error) => error).cause).toBe(undefined);
    expect(caught(() => raise('thrown')).cause).toBe(cause);
    expect((await caught(async () => new AppError())).cause).toBe(cause);
    expect(caught(() => {})).toMatchObject({ name: 'TypeError', cause });
  });

  test('refuses bad arguments', () => {
    expect(() => rethrowAs(fail, Error, 'x')).toThrow('rethrowAs: replacement must be a function');
    expect(() => rethrowAs(Error, Error, { message: 1 })).toThrow('message must be a string');
  });
});

describe('logErrors', () => {
  afterEach(() => vi.restoreAllMocks());

  test('logs matching errors once, and throws them on', async () => {
    const log = [];
    const logged = logErrors(failLater, {
      errors: RangeError,
      onError: (...entry) => log.push(entry),
    });
    const error = new RangeError();
    await expect(logged(error)).rejects.toBe(error);
    await expect(logged(1)).rejects.toBe(1);
    expect(log).toEqual([[error, { name: 'failLater', args: [error] }]]);
  });

  test('writes to the console by default, and when the logger fails', async () => {
    const written = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(catchError(logErrors(() => fail(1)))).toBe(1);
    expect(catchError(logErrors(() => fail(2), { onError: () => fail(3) }))).toBe(2);
    expect(catchError(logErrors(() => fail(4), { onError: () => failLater(5) }))).toBe(4);
    await new Promise(setImmediate);
    expect(written.mock.calls.map((call) => call.slice(1))).toEqual([
      ['A call', 1],
      ['logErrors: onError', 3],
      ['logErrors: onError', 5],
    ]);
  });
});

test('catchError, throws and expectError answer for sync and async functions', async () => {
  const error = new RangeError();
  expect([catchError(() => fail(error)), catchError(() => 1), throws(() => 1)]).toEqual([
    error,
    undefined,
    false,
  ]);
  await expect(catchError(() => failLater(error), RangeError)).resolves.toBe(error);
  await expect(catchError(() => failLater(error), TypeError)).rejects.toBe(error);
  await expect(throws(() => failLater(undefined))).resolves.toBe(true);
  await expect(throws(async () => 1)).resolves.toBe(false);
  await expect(expectError(async () => 1, Error)).rejects.toThrow(NotThrownError);
  expect(() => expectError(() => 1)).toThrow('expectError: fn must throw, but gave 1');
  expect(() => expectError(() => 1, Error, { message: 'mine' })).toThrow('mine');
  expect(() => throws(Promise.resolve())).toThrow('throws: fn must be a function');
});

test('raise takes an error, a class or a message', () => {
  const error = new Error();
  expect(catchError(() => raise(error))).toBe(error);
  expect(catchError(() => raise(RangeError, 'far', { cause: 1 }), RangeError)).toMatchObject({
    message: 'far',
    cause: 1,
  });
  expect(catchError(() => raise('plain', { cause: 2 }))).toMatchObject({
    message: 'plain',
    cause: 2,
  });
  expect(() => raise(() => error)).toThrow('raise: error must be an error');
});

test('a wrapper that lacks its last argument names it', () => {
  expect(() => silence(JSON.parse)('{')).toThrow('silence: errors is missing');
  expect(() => silence((n) => n, { default: 0 })(1)).toThrow('silence: errors is missing');
  expect(() => silence(async () => 1)).toThrow('silence: errors must be');
  expect(() => silence(SyntaxError)('{')).toThrow('silence: fn must be a function');
  expect(() => rethrowAs(JSON.parse, SyntaxError)('{')).toThrow('replacement is missing');
});

test('rethrowAs gives the message to a class that takes its errors first', () => {
  class Inherits extends AggregateError {}
  class TakesMessage extends AggregateError {
    constructor(message) {
      super([], message);
    }
  }
  const cause = new Error('lost');
  const [plain, inherits, own] = [AggregateError, Inherits, TakesMessage].map((Kind) =>
    catchError(rethrowAs(() => raise(cause), Error, Kind)),
  );
  expect([plain.message, inherits.message, own.message]).toEqual(['lost', 'lost', 'lost']);
  expect([plain.errors, inherits.errors, own.errors]).toEqual([[cause], [cause], []]);
});
