import { describe, expect, test } from 'vitest';
import { expectReleased } from '../support/spy.ts';
import { contracts } from './table.ts';
import { resultOf, run, trial } from './trial.ts';

describe.each(contracts.filter((entry) => trial(entry).sources.length > 0))('$name', (entry) => {
  const { callbacks } = trial(entry);

  test('refuses what is no source at the call', () => {
    const { call } = trial(entry, { wrapSource: () => 42 });
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/^\w+: .*42/);
  });

  describe.each([...callbacks.entries()])('callback %i', (index, { isAwaited }) => {
    const replacing =
      (replace) =>
      (fn, { position }) =>
        position === index ? replace(fn) : fn;

    test('must be a function, which is checked before any source is touched', () => {
      const { call, sources } = trial(entry, { wrapCallback: replacing(() => 42) });
      expect(call).toThrow(TypeError);
      expect(call).toThrow(/^\w+: .*42/);
      for (const { state } of sources) expect(state.asks + state.closes).toBe(0);
    });

    test('is called without a `this`', async () => {
      const receivers = new Set();
      const watch = (fn) =>
        function (...args) {
          receivers.add(this);
          return fn(...args);
        };
      for (const isAsync of [false, true]) {
        await resultOf(entry, { isAsync, wrapCallback: replacing(watch) });
      }
      expect([...receivers]).toEqual([undefined]);
    });

    test(isAwaited ? 'has its promise awaited' : 'must not return a promise', async () => {
      const wrapCallback = replacing(
        (fn) =>
          async (...args) =>
            fn(...args),
      );
      const result = await run(entry, { isAsync: true, wrapCallback });
      if (isAwaited) expect(result.error ?? result.value).toEqual(await resultOf(entry));
      else expect(String(result.error)).toMatch(/^TypeError: .*promise/);
      expectReleased(...result.sources);
    });
  });
});
