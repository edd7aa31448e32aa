import { describe, expect, test } from 'vitest';
import { tick } from '../support/spy.ts';
import { contracts } from './table.ts';
import { isIterator, trial } from './trial.ts';

describe.each(contracts)('$name', (entry) => {
  const { kind, reads, readsAhead = 0, eager, alwaysAsync } = entry.contract;
  const hasSources = trial(entry).sources.length > 0;

  describe.each(hasSources ? [false, true] : [false])('async: %s', (isAsync) => {
    if (kind !== 'value' && !eager && hasSources) {
      test('reads nothing when it is created', async () => {
        const { call, sources } = trial(entry, { isAsync });
        call();
        await tick();
        expect(sources.map(({ state }) => state.asks)).toEqual(sources.map(() => 0));
      });

      test('leaves iterables unopened when it is closed first', async () => {
        let opened = 0;
        const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
        const wrapSource = (source) => ({ [key]: () => (opened++, source) });
        const { call } = trial(entry, { isAsync, wrapSource });
        for (const part of [call()].flat()) await part.return();
        expect(opened).toBe(0);
      });
    }

    if (hasSources) {
      test('reads no further than it must', async () => {
        const attempt = trial(entry, { isAsync });
        const parts = kind === 'value' ? [] : [await attempt.call()].flat().filter(isIterator);
        await (kind === 'value' ? attempt.call() : parts[0].next());
        if (reads === undefined) expect(attempt.sources.some((s) => s.state.ended)).toBe(true);
        else {
          expect(attempt.reads()).toBeGreaterThanOrEqual(reads);
          expect(attempt.reads()).toBeLessThanOrEqual(reads + readsAhead);
        }
        for (const part of parts) await part.return();
      });
    }

    if (kind === 'value') {
      test('gives a promise only for async input', async () => {
        const result = trial(entry, { isAsync }).call();
        expect(result instanceof Promise).toBe(isAsync || alwaysAsync === true);
        await result;
      });
    }

    if (kind === 'lazy') {
      test('is a standard, disposable, one-shot iterator', async () => {
        const iterator = trial(entry, { isAsync }).call();
        const [iterate, dispose] =
          isAsync || alwaysAsync
            ? [Symbol.asyncIterator, Symbol.asyncDispose]
            : [Symbol.iterator, Symbol.dispose];
        expect(iterator[iterate]()).toBe(iterator);
        await iterator.next();
        await iterator[dispose]();
        expect(await iterator.next()).toEqual({ done: true, value: undefined });
      });

      test('stays done once it has ended', async () => {
        const iterator = trial(entry, { isAsync }).call();
        let left = 200;
        while (left > 0 && !(await iterator.next()).done) left--;
        if (left === 0) await iterator.return();
        for (let i = 0; i < 3; i++) expect((await iterator.next()).done).toBe(true);
      });
    }
  });
});
