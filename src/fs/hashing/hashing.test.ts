import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as agg from '../../aggregates/index.ts';
import * as lib from '../../index.ts';
import { aggregateLarge, joinLarge, sortLarge, uniqueLarge } from '../index.ts';

const { toArray } = lib;

const keys = fc.oneof(
  fc.nat(6),
  fc.constantFrom(1n, 'a', null, undefined, new Date(5), [1, 'b'], [1, null], { a: [1] }),
);
const rows = fc.array(keys, { maxLength: 30 }).map((all) => all.map((key, id) => ({ id, key })));
const limits = fc.constantFrom(1, 2000, 1e6);
const key = (row) => row.key;
const check = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 31, numRuns: 40 });
const byId = (a, b) => a.id - b.id;

test.each([{ n: agg.count(), last: agg.last() }, { all: agg.toArray() }])(
  'aggregateLarge gives what aggregateBy does',
  (spec) =>
    check(rows, limits, async (items, maxMemory) => {
      const actual = await toArray(aggregateLarge(items, key, spec, { maxMemory }));
      const expected = lib.aggregateBy(items, key, spec);
      expect(actual.map(([one]) => [one, expected.get(one)])).toEqual(actual);
      expect(actual).toHaveLength(expected.size);
    }),
);

test('uniqueLarge gives what unique does', () =>
  check(rows, limits, async (items, maxMemory) => {
    expect((await toArray(uniqueLarge(items, { key, maxMemory }))).sort(byId)).toEqual([
      ...lib.unique(items, key),
    ]);
  }));

test.each(['inner', 'left', 'full', 'semi', 'anti'])(
  'a large %s join gives what the one in memory does',
  (type) =>
    check(rows, rows, limits, fc.boolean(), async (left, right, maxMemory, matchNullish) => {
      const ids = (results) =>
        results
          .map((one) =>
            [one]
              .flat()
              .map((row) => row?.id)
              .join(),
          )
          .sort();
      const actual = await toArray(joinLarge(left, right, { type, key, maxMemory, matchNullish }));
      expect(ids(actual)).toEqual(ids([...lib[`${type}Join`](left, right, { key, matchNullish })]));
    }),
);

test('a key with most of the rows keeps their order', async () => {
  const right = Array.from({ length: 20_000 }, (_, id) => ({ id, key: id % 50 ? 'hot' : id }));
  const left = [0, 1].map((id) => ({ id, key: 'hot' }));
  expect(await toArray(joinLarge(left, right, { key, maxMemory: 50_000 }))).toEqual([
    ...lib.innerJoin(left, right, key),
  ]);
});

test('input that fits needs no directory, and input that does not names it', async () => {
  const options = { tempDirectory: '/no/such/folder' };
  expect(await toArray(uniqueLarge([1, 1], options))).toEqual([1]);
  await expect(toArray(uniqueLarge([1, 2], { ...options, maxMemory: 1 }))).rejects.toThrow(
    /uniqueLarge: .*no\/such/,
  );
});

test('what cannot be copied throws, and a typed array comes back with memory of its own', async () => {
  const spilled = (value) =>
    toArray(
      sortLarge(
        [1, 2].map((id) => ({ id, value })),
        { key: (row) => row.id, maxMemory: 1 },
      ),
    );
  for (const value of [new URL('http://localhost'), new Blob(['a'])])
    await expect(spilled(value)).rejects.toThrow('cannot be stored');
  expect((await spilled(Float32Array.of(1, 2)))[0].value.buffer.byteLength).toBe(8);
  class Id {
    id = 1;
  }
  await expect(toArray(uniqueLarge([new Id(), new Id()], { maxMemory: 1 }))).rejects.toThrow(
    'plain data',
  );
});

test('a reader that changes a row gets no duplicates', async () => {
  const items = Array.from({ length: 3000 }, (_, at) => [at % 3]);
  const options = { maxMemory: 20_000 };
  for (const firsts of [
    sortLarge(items, { ...options, unique: true }),
    uniqueLarge(structuredClone(items), options),
  ]) {
    expect(
      await lib
        .seq(firsts)
        .tap((row) => (row[0] = -1))
        .count(),
    ).toBe(3);
  }
});

test('short strings that keep long texts alive do not overflow the heap', () => {
  const program = `import { range, seq } from 'iterloom'; import { sortLarge, uniqueLarge } from 'iterloom/fs';
    const ids = () => seq(range(3000)).map((n) => Buffer.alloc(100_000, n + '-').toString().slice(0, 20));
    for (const large of [sortLarge, uniqueLarge]) console.log(await seq(large(ids(), { maxMemory: 2 ** 23 })).count());`;
  const output = execFileSync(process.execPath, [
    '--max-old-space-size=200',
    '--input-type=module',
    '-e',
    program,
  ]);
  expect(output.toString()).toBe('3000\n3000\n');
});
