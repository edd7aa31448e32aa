import * as library from 'iterloom';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { canGenerate, fusionSwitch } from '../support/fusion.ts';
import { faultsOf, parseVectors } from './check.js';

// Computed by CPython 3.13 and more-itertools 11.1, and for ranges by exact fractions. Two sums
// hold the exact answer instead: CPython does not compensate an int that it adds to a float.
// One `replace` is corrected too: with a window, more-itertools yields a None for an empty input.
const vectors = parseVectors(readFileSync(new URL('vectors.jsonl', import.meta.url), 'utf8'));

const fuseAfter = fusionSwitch();

test.each([...new Set(vectors.map(({ fn }) => fn))])('%s', async (name) => {
  for (const items of canGenerate ? [false, 1] : [false]) {
    fuseAfter(items);
    for (const vector of vectors.filter(({ fn }) => fn === name)) {
      expect(await faultsOf(library, vector)).toEqual([]);
    }
  }
});

test.each([{ expect: [1] }, { expect: [1, 2, 3] }, { expect: [1, 3] }, { throws: 'RangeError' }])(
  'a wrong expectation fails in every mode: %j',
  async (wrong) => {
    const vector = { fn: 'take', args: [{ $source: [1, 2, 3] }, 2], ...wrong };
    expect(await faultsOf(library, vector)).toHaveLength(6);
  },
);
