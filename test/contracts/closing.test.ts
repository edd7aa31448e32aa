import { describe, expect, test } from 'vitest';
import { expectReleased } from '../support/spy.ts';
import { contracts } from './table.ts';
import { resultOf, run, trial } from './trial.ts';

const error = new Error('injected');

/** Makes the call numbered `failAt`, over all callbacks, throw. */
function failingCallbacks(failAt) {
  const counter = { calls: 0 };
  const wrapCallback =
    (fn) =>
    (...args) => {
      if (counter.calls++ === failAt) throw error;
      return fn(...args);
    };
  return { counter, wrapCallback };
}

describe.each(contracts.filter((entry) => trial(entry).sources.length > 0))('$name', (entry) => {
  const { sources, callbacks, startsWithSource } = trial(entry);
  const modes = [false, true].flatMap((isAsync) =>
    (startsWithSource ? [false, true] : [false]).map((chained) => ({ isAsync, chained })),
  );

  test('releases its sources at its end, and on a stop after any item', async () => {
    for (const mode of modes) {
      for (const limit of [0, 1, 2, 3, 5, 8, undefined]) {
        const result = await run(entry, mode, { limit });
        expect(result.error).toBeUndefined();
        expectReleased(...result.sources);
      }
    }
  });

  test('reports a source’s error at any position, and closes the others', async () => {
    for (const mode of modes) {
      for (const failing of sources.keys()) {
        for (let failAt = 0; failAt <= 8; failAt++) {
          const spyOptions = (i) => (i === failing ? { failAt, error } : {});
          const result = await run(entry, { ...mode, spyOptions });
          if (result.sources[failing].state.failed && !entry.contract.alwaysAsync) {
            expect(result.error).toBe(error);
          }
          expect([error, undefined]).toContain(result.error);
          expectReleased(...result.sources);
        }
      }
    }
  });

  if (callbacks.length > 0) {
    test('reports a callback’s error at any call, even if closing fails too', async () => {
      const { counter, wrapCallback } = failingCallbacks(-1);
      await resultOf(entry, { wrapCallback });
      expect(counter.calls).toBeGreaterThan(0);
      for (const mode of modes) {
        for (let failAt = 0; failAt < Math.min(counter.calls, 10); failAt++) {
          for (const failToClose of [false, true]) {
            const spyOptions = () => ({ failToClose });
            const result = await run(entry, { ...mode, ...failingCallbacks(failAt), spyOptions });
            expect(result.error).toBe(error);
            expectReleased(...result.sources);
          }
        }
      }
    });
  }

  test('closes every source although closing one fails', async () => {
    for (const mode of modes) {
      const spyOptions = () => ({ failToClose: true });
      const result = await run(entry, { ...mode, spyOptions }, { limit: 1 });
      const wasClosed = result.sources.some(({ state }) => state.closes > 0);
      expect(result.error?.message).toBe(wasClosed ? 'could not close' : undefined);
      expectReleased(...result.sources);
    }
  });
});
