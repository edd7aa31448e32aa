import { take, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { canFuse } from '../../src/fusion/code-for.ts';
import { canGenerate, fusionSwitch } from '../support/fusion.ts';
import { contracts } from './table.ts';
import { run, trial } from './trial.ts';

const fuseAfter = fusionSwitch();

const FAULTS = [{}, { throwAt: 0 }, { throwAt: 3 }, { failAt: 2 }, { isArray: true }];

/** Everything that a program could notice about one run. */
async function observe(entry, isAsync, { throwAt, failAt, isArray }) {
  const calls = [];
  const { value, error, sources } = await run(entry, {
    isAsync,
    spyOptions: () => ({ failAt: failAt ?? -1, error: new Error('source') }),
    wrapSource: (source) => (isArray && !isAsync ? [...source] : source),
    wrapCallback: (fn, { isAwaited }) =>
      function (...args) {
        if (calls.push([this, String(args)]) - 1 === throwAt) throw new Error('callback');
        return isAsync && isAwaited && calls.length % 2
          ? Promise.resolve(fn(...args))
          : fn(...args);
      },
  });
  return { value, error, calls, sources: sources.map(({ state }) => state) };
}

function underTerminal({ name, contract }) {
  const { use = (result) => result } = contract;
  const read = (result) => toArray(take(use(result), 40));
  return { name, contract: { ...contract, kind: 'value', use: read } };
}

// What reads ahead or keeps time is never generated, and how far it gets depends on the clock.
const steady = contracts.filter(
  (entry) => !entry.contract.readsAhead && !entry.contract.alwaysAsync && trial(entry).sources[0],
);

test.runIf(canGenerate).each(steady)('$name is the same as generated code', async (entry) => {
  const isFlat = entry.contract.kind === 'lazy' && entry.name !== 'ichunked';
  for (const reading of isFlat ? [entry, underTerminal(entry)] : [entry]) {
    for (const isAsync of [false, true]) {
      for (const [at, fault] of FAULTS.entries()) {
        fuseAfter(false);
        const expected = await observe(reading, isAsync, fault);
        fuseAfter((at % 2) * 2);
        expect(await observe(reading, isAsync, fault)).toEqual(expected);
        // Code that fails to compile would turn fusion off, and so pass.
        expect(canFuse()).toBe(true);
      }
    }
  }
});
