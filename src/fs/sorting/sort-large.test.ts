import fc from 'fast-check';
import { descending, first, range, sorted, toArray } from 'iterloom';
import { sortLarge } from 'iterloom/fs';
import { spawnSync } from 'node:child_process';
import { readdirSync, readlinkSync, statSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const sort = (source, options = {}) =>
  toArray(sortLarge(source, { tempDirectory: at(), ...options }));
const shuffled = (count) => Array.from(range(count), (i) => (i * 7919) % count);

/** The descriptors of this process that are open on a file in the sandbox. */
function openFiles() {
  return readdirSync('/proc/self/fd')
    .map((fd) => `/proc/self/fd/${fd}`)
    .filter((link) => {
      try {
        return readlinkSync(link).startsWith(at());
      } catch {
        return false;
      }
    });
}

function runChild(prefix, flags, code) {
  const script = `import { consume, range, seq } from 'iterloom'; import { sortLarge } from 'iterloom/fs'; ${code}`;
  const args = [
    '-c',
    `${prefix} exec "$@"`,
    'sh',
    process.execPath,
    ...flags,
    '--input-type=module',
    '-e',
    script,
  ];
  return spawnSync('sh', args, { encoding: 'utf8', env: { ...process.env, TMPDIR: at() } });
}

test('agrees with sorted, under every option and at any memory', async () => {
  const record = fc.record(
    { a: fc.option(fc.nat(5)), b: fc.string({ unit: 'binary', maxLength: 2 }), id: fc.nat() },
    { noNullPrototype: true },
  );
  const orders = fc.constantFrom(
    { key: ({ a }) => a },
    { key: ({ b }) => b },
    { key: ({ a, b }) => [descending(a), b] },
    { key: ({ a, b }) => descending([new Date(a), descending(b)]) },
    { key: ({ b }) => b, compare: (x, y) => x.length - y.length },
    { key: ({ id }) => new URL(`a:${id % 9}`), compare: (x, y) => x.pathname - y.pathname },
    { compare: (x, y) => x.a - y.a },
  );
  const options = fc.record({
    reverse: fc.boolean(),
    nullish: fc.constantFrom('first', 'last'),
    maxMemory: fc.constantFrom(1, 2000, Infinity),
  });
  const property = fc.asyncProperty(
    fc.array(record, { maxLength: 60, size: 'max' }),
    orders,
    options,
    async (items, order, rest) => {
      expect(await sort(items, { ...order, ...rest })).toEqual(
        sorted(items, { ...order, ...rest }),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 70 });
});

test('sorts any strings by code unit', async () => {
  const unit = fc.constantFrom('a', 'b', '\0', '\n', 'ÿ', '\ud83d', '\ude00', '\uffff');
  const tails = fc.sample(fc.string({ unit, maxLength: 12 }), { seed: 1, numRuns: 6000 });
  const texts = tails.map((tail, i) => 'one shared start '.repeat(i % 3) + tail);
  for (const maxMemory of [100_000, Infinity]) {
    expect(await sort(texts, { maxMemory })).toEqual(texts.toSorted());
    const records = texts.map((text, id) => ({ text, id }));
    const options = { key: ({ text }) => text, reverse: true };
    expect(await sort(records, { ...options, maxMemory })).toEqual(sorted(records, options));
  }
});

test('stays stable through several passes, and unique keeps the first', async () => {
  const items = shuffled(400).map((n, id) => ({ key: n % 50, id }));
  const options = { key: ({ key }) => key, maxMemory: 1 };
  const large = items.map((item) => (item.id === 9 ? { ...item, text: 'x'.repeat(50_000) } : item));
  expect(await sort(large, options)).toEqual(sorted(large, options));
  for (const maxMemory of [1, 9000, Infinity]) {
    expect(await sort(items, { ...options, maxMemory, unique: true })).toEqual(
      sorted(items.slice(0, 50), options),
    );
  }
});

test('carries what structuredClone takes, and calls key once an item', async () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const items = [
    undefined,
    null,
    NaN,
    -0,
    2n ** 80n,
    new Date(5),
    /a/g,
    new Map([[1, new Set([2])]]),
    Buffer.from('ab'),
    new Float64Array([1.5]),
    new ArrayBuffer(3),
    new RangeError('far'),
    cycle,
  ];
  let calls = 0;
  const sorted = await sort(items, { key: () => -calls++, maxMemory: 1 });
  // Cloned, so that both sides are of one realm.
  expect(structuredClone(sorted)).toEqual(structuredClone(items.toReversed()));
  expect(sorted.filter((item) => Buffer.isBuffer(item))).toHaveLength(1);
  expect(calls).toBe(items.length);
  await expect(sort([{ f() {} }], { key: () => 1, maxMemory: 1 })).rejects.toThrow(
    /^sortLarge: an item cannot be stored/,
  );
});

test('refuses keys without an order, in one run or across two', async () => {
  await expect(sort([{}])).rejects.toThrow('sortLarge: cannot order');
  await expect(sort([1, 'a'], { maxMemory: 1 })).rejects.toThrow('sortLarge: cannot order');
  await expect(sort([1], { key: async () => 1 })).rejects.toThrow('must not return a promise');
});

test('needs no disk for small input, and names a directory that it cannot use', async () => {
  const tempDirectory = at('missing');
  const items = [{ n: 2 }, { n: 1 }];
  expect((await sort(items, { key: ({ n }) => n, tempDirectory }))[0]).toBe(items[1]);
  expect(await sort([], { tempDirectory })).toEqual([]);
  await expect(sort([2, 1], { tempDirectory, maxMemory: 1 })).rejects.toMatchObject({
    code: 'ENOENT',
    path: tempDirectory,
  });
});

test('reports progress', async () => {
  const reports = [];
  await sort(shuffled(1000), { maxMemory: 10_000, onProgress: (report) => reports.push(report) });
  expect([...new Set(reports.map(({ phase }) => phase))]).toEqual(['reading', 'merging', 'done']);
  expect(reports.at(-1)).toMatchObject({ itemsRead: 1000, itemsYielded: 1000 });
  expect(reports.at(-1).runs).toBeGreaterThan(1);
  expect(reports.at(-1).bytesWritten).toBeGreaterThan(1000);
});

test('reads nothing until it is pulled, and closes a source that is silent', async () => {
  const [unread, silent] = [new PassThrough(), new PassThrough()];
  await sortLarge(unread).return();
  await expect(sort(silent, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect([unread.destroyed, silent.destroyed]).toEqual([true, true]);
});

test.each([
  { maxMemory: 0 },
  { maxMemory: '1MB' },
  { unique: 1 },
  { tempDirectory: 1 },
  { onProgress: 1 },
  { key: 'id' },
  { signal: 1 },
])('refuses %j at the call', (options) => {
  expect(() => sortLarge([], options)).toThrow(`sortLarge: ${Object.keys(options)[0]} must be`);
});

describe.runIf(process.platform === 'linux')('temporary files', () => {
  test('are private, nameless, and at most two', async () => {
    const counts = new Set();
    const onProgress = () => {
      counts.add(openFiles().length);
      for (const link of openFiles()) expect(statSync(link).mode & 0o777).toBe(0o600);
      expect(readdirSync(at())).toEqual([]);
    };
    await sort(
      shuffled(12).map((n) => `${n}`.repeat(200_000)),
      { maxMemory: 1, onProgress },
    );
    expect([...counts]).toEqual([1, 2]);
    expect(openFiles()).toEqual([]);
  });

  test('are closed however the sort ends', async () => {
    const options = { maxMemory: 1000, tempDirectory: at() };
    const fail = () => {
      throw new Error('stop');
    };
    function* failing() {
      yield* shuffled(100);
      fail();
    }
    const controller = new AbortController();
    const abort = () => controller.abort(new Error('stop'));
    expect(await first(sortLarge(shuffled(100), options))).toBe(0);
    await expect(sort(failing(), options)).rejects.toThrow('stop');
    await expect(
      sort(shuffled(100), { ...options, onProgress: ({ phase }) => phase === 'merging' && fail() }),
    ).rejects.toThrow('stop');
    await expect(
      sort(range(1e12), { ...options, signal: controller.signal, onProgress: abort }),
    ).rejects.toThrow('stop');
    for (let turns = 0; turns < 8; turns++) {
      const iterator = sortLarge(range(1e12), options);
      const pending = iterator.next();
      for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
      await iterator.return();
      expect([openFiles(), (await pending).done]).toEqual([[], true]);
    }
  });

  test('that cannot grow give an error that names the directory', () => {
    const code = `await consume(sortLarge(range(1e6), { maxMemory: 1e5 })).catch((e) => console.log(e.code, e.message));`;
    const { stdout } = runChild('ulimit -f 50;', [], code);
    expect(stdout).toContain(`EFBIG sortLarge: no space is left for a temporary file in '${at()}'`);
  });

  test('take the items early if those hold more of the heap than they show', () => {
    const code = `const heads = seq(range(100_000)).map((n) => String(n).padEnd(1000).toUpperCase().slice(0, 20));
      console.log(await seq(sortLarge(heads, { maxMemory: 1e9 })).reduce((count) => count + 1, 0));`;
    expect(runChild('', ['--max-old-space-size=64'], code).stdout).toBe('100000\n');
  });
});
