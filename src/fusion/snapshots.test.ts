// The files in `snapshots` show what the compiler writes. `vitest run -u src/fusion` renews them.
import { range, seq } from 'iterloom';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { OPEN } from '../engine/protocol.ts';
import { ReduceTerminal } from '../engine/steps/reduce.ts';
import { through } from '../engine/steps/step-cursor.ts';
import { sourceOf } from './compile.ts';
import { constantsOf } from './constants.ts';

// Taking an array apart weighs so much that the loop is not unrolled, which keeps these files short.
const add = (total, item) => {
  const [first] = [item];
  const [second] = [total];
  return first + second;
};
const double = ([n]) => n * 2;
const isOdd = ([n]) => n % 2;
async function* pages() {}

const PIPELINES = {
  'filter-map-reduce': ['terminal', () => seq([1]).filter(isOdd).map(double)],
  'range-take': ['terminal', () => seq(range(9)).map(double).filter(isOdd).take(5)],
  set: ['terminal', () => seq(new Set([1])).drop(2)],
  'flat-map': ['terminal', () => seq([1]).flatMap(double).filter(isOdd)],
  zip: ['terminal', () => seq([1]).filter(isOdd).zip([2]).map(double)],
  'async-pages': ['terminal', () => seq(pages()).flatten().filter(isOdd).map(double)],
  'map-except': ['pull', () => seq([1]).mapExcept(double, RangeError)],
  chain: ['pull', () => seq([1]).chunked(2).chain([2])],
  unique: ['pull', () => seq([1]).uniqueJustseen()],
  'for-of': [
    'next',
    () =>
      seq([1])
        .map((n, index) => n + index)
        .pairwise(),
  ],
};

test.each(Object.entries(PIPELINES))('the code for %s', async (name, [form, build]) => {
  const last = build()[OPEN]();
  const root = form === 'terminal' ? through(last, new ReduceTerminal(add, true, 0)) : last;
  const [parameters, body] = sourceOf(constantsOf(root), form);
  const code = await format(`function make(${parameters}) {${body}}`, {
    parser: 'babel',
    printWidth: 100,
    singleQuote: true,
  });
  await expect(code).toMatchFileSnapshot(`snapshots/${name}.txt`);
});
