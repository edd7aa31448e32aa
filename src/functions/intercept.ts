import { type ErrorMatcher, errorTest } from '../errors/error-match.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { type Callable, flavourOf } from './wrapper.ts';

type Recover = (error: unknown) => unknown;

/** The test for a matcher that may be left out, which means every error. */
export function optionalTest(name: string, errors?: ErrorMatcher): (error: unknown) => boolean {
  return errors === undefined ? () => true : errorTest(name, 'errors', errors);
}

/** Makes a call and hands its outcome on: at once, or when the promise that it gave settles. */
export function settle(
  call: () => unknown,
  onValue: ((value: unknown) => unknown) | undefined,
  onError: Recover,
): unknown {
  let result;
  try {
    result = call();
  } catch (error) {
    return onError(error);
  }
  if (isThenable(result)) return Promise.resolve(result).then(onValue, onError);
  return onValue ? onValue(result) : result;
}

function* guardSync(generator: Generator, recover: Recover): Generator {
  try {
    return (yield* generator) as unknown;
  } catch (error) {
    return recover(error);
  }
}

async function* guardAsync(generator: AsyncGenerator, recover: Recover): AsyncGenerator {
  try {
    return (yield* generator) as unknown;
  } catch (error) {
    return recover(error);
  }
}

/** Lets `handle` replace a matching error, whether it is thrown, rejected or met by a generator. */
export function intercept(
  fn: Callable,
  matches: (error: unknown) => boolean,
  handle: (error: unknown, args: unknown[]) => unknown,
): Callable {
  const flavour = flavourOf(fn);
  return function (...args) {
    const recover: Recover = (error) => {
      if (matches(error)) return handle(error, args);
      throw error;
    };
    const call = (): unknown => fn.apply(this, args);
    if (flavour === 'GeneratorFunction') return guardSync(call() as Generator, recover);
    if (flavour === 'AsyncGeneratorFunction') return guardAsync(call() as AsyncGenerator, recover);
    return settle(call, undefined, recover);
  };
}
