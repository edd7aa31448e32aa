import { channel, count, first, map, range, take, toArray } from 'iterloom';
import { mapInWorkers } from 'iterloom/parallel';
import { execFile } from 'node:child_process';
import { cpSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();
const job = (code) =>
  at('job #1.mjs', `import { threadId } from 'node:worker_threads'; export default ${code}`);
const cells = () => new Int32Array(new SharedArrayBuffer(8));
const node = (args, cwd?) => promisify(execFile)(process.execPath, args, { cwd });

/** Counts for ever in `data[0]` on any item but 0, which waits for that and then runs `code`. */
const spinning = (code) =>
  job(`(n, { data }) => {
    while (n > 0) Atomics.add(data, 0, 1);
    while (Atomics.load(data, 0) === 0);
    ${code};
  }`);

async function expectStill(data) {
  const before = Atomics.load(data, 0);
  await sleep(20);
  expect(Atomics.load(data, 0)).toBe(before);
}

test.each([undefined, 7])('keeps order and indexes, with batchSize %s', async (batchSize) => {
  const url = pathToFileURL(job('async (n, { index, data }) => [n * data, index, threadId]'));
  const results = await toArray(mapInWorkers(range(500), url, { workers: 2, batchSize, data: 3 }));
  expect(results.map(([n, index]) => [n, index])).toEqual([...range(500)].map((n) => [n * 3, n]));
  const threads = new Set(results.map((result) => result[2]));
  expect(threads.size).toBeLessThanOrEqual(2);
  expect(threads).not.toContain(0);
});

test('passes any value that can be cloned, to a named or a CommonJS export', async () => {
  const items = [undefined, null, NaN, 1n, [[1]], new Map([[1, new Date(0)]])];
  const path = at('job.cjs', 'Object.assign(module.exports, { same: (item) => item });');
  expect(await toArray(mapInWorkers(items, path, { exportName: 'same', workers: 1 }))).toEqual(
    items,
  );
});

test('runs items at the same time, and yields the quick one first if not ordered', async () => {
  const data = cells();
  const path = job('(n, { data }) => (n === 0 && Atomics.wait(data, 0, 0), n)');
  const results = mapInWorkers([0, 1], path, { workers: 2, ordered: false, data });
  expect((await results.next()).value).toBe(1);
  Atomics.store(data, 0, 1);
  Atomics.notify(data, 0);
  expect(await toArray(results)).toEqual([0]);
});

test('does not hold items back for a source that has gone quiet', async () => {
  const source = channel({ capacity: 5 });
  const results = mapInWorkers(source, job('(n) => -n'), { workers: 1, batchSize: 100 });
  for (const n of [1, 2]) {
    await source.send(n);
    expect((await results.next()).value).toBe(-n);
  }
  await results.return();
});

test('reads a bounded way ahead, and closes the source', async () => {
  let read = 0;
  const source = map(count(), (n) => (read = n));
  const results = mapInWorkers(source, job('(n) => n'), { workers: 1, batchSize: 3 });
  expect(await toArray(take(results, 4))).toEqual([0, 1, 2, 3]);
  expect(read).toBeLessThan(20);
  expect(source.next().done).toBe(true);
});

test('starts nothing for an empty source', async () => {
  expect(await toArray(mapInWorkers([], at('none.mjs')))).toEqual([]);
});

describe('ends a busy thread', () => {
  test('at an early stop', async () => {
    const data = cells();
    expect(await first(mapInWorkers([0, 1], spinning('return 5'), { workers: 2, data }))).toBe(5);
    await expectStill(data);
  });

  test('at an abort', async () => {
    const data = cells();
    const controller = new AbortController();
    const options = { workers: 1, data, signal: controller.signal };
    const results = toArray(mapInWorkers([1], spinning(''), options));
    while (Atomics.load(data, 0) === 0) await sleep(5);
    controller.abort('why');
    await expect(results).rejects.toBe('why');
    await expectStill(data);
  });

  test.each([
    ['throw new RangeError("bad item")', 'bad item'],
    ['process.exit(3)', 'exited with code: 3'],
    ['return new Promise(() => setTimeout(() => { throw new Error("stray"); }))', 'stray'],
    ['return () => {}', 'could not be cloned'],
  ])('when another runs %s', async (code, message) => {
    const data = cells();
    const results = toArray(mapInWorkers([1, 0], spinning(code), { workers: 2, data }));
    await expect(results).rejects.toThrow(message);
    await expectStill(data);
  });
});

test('reports the error of the source', async () => {
  function* failing() {
    yield* range(3);
    throw new Error('source');
  }
  await expect(toArray(mapInWorkers(failing(), job('(n) => n')))).rejects.toThrow('source');
});

test('reports a module or an item that it cannot use', async () => {
  const run = (path, item = 1) => toArray(mapInWorkers([item], path, { workers: 1 }));
  await expect(run(at('none.mjs'))).rejects.toMatchObject({ code: 'ERR_MODULE_NOT_FOUND' });
  await expect(run(job('(n) => {'))).rejects.toThrow('while loading file:');
  await expect(run(job('1'))).rejects.toThrow('has no function as its "default" export');
  await expect(run(job('(n) => n'), Symbol())).rejects.toThrow('could not be cloned');
});

test('shows what a thread prints, and lets the process exit even if it is abandoned', async () => {
  const code = `
    import { mapInWorkers } from 'iterloom/parallel';
    const results = mapInWorkers([1, 2], ${JSON.stringify(job('(n) => (n < 2 && console.log("hi"), n)'))});
    console.error((await results.next()).value);`;
  expect(await node(['--input-type=module', '-e', code])).toEqual({
    stdout: 'hi\n',
    stderr: '1\n',
  });
});

test('a thread’s timers and rejections go on between batches', async () => {
  const data = cells();
  const items = channel();
  const path = job(`(n, { data }) => void setTimeout(() => {
    Atomics.store(data, 0, 1);
    Promise.reject(new Error('late'));
  }, 1)`);
  const reading = toArray(mapInWorkers(items, path, { data, workers: 1 }));
  reading.catch(() => undefined);
  await items.send(1);
  while (Atomics.load(data, 0) === 0) await sleep(5);
  for (; !items.closed; await sleep(5)) items.trySend(2);
  await expect(reading).rejects.toThrow('late');
});

test('the last batch’s writes and rejections are not lost with its thread', async () => {
  const log = at('log.txt');
  const write = `void process.getBuiltinModule('fs').promises.appendFile(data, 'x'.repeat(2e6))`;
  await toArray(mapInWorkers([1], job(`(n, { data }) => ${write}`), { data: log }));
  expect(statSync(log).size).toBe(2e6);
  const rejecting = job(`() => void Promise.reject(new Error('unawaited'))`);
  await expect(toArray(mapInWorkers([1], rejecting))).rejects.toThrow('unawaited');
});

test('names the install command when piscina is missing', async () => {
  cpSync(new URL('../../dist', import.meta.url), at('dist'), {
    recursive: true,
    filter: (path) => !path.endsWith('.d.ts'),
  });
  at('package.json', '{ "type": "module" }');
  const main = at(
    'main.js',
    `import { mapInWorkers } from './dist/parallel/index.js';
    await mapInWorkers([1], 'job.js').next().catch((error) => console.log(error.message));`,
  );
  expect((await node([main], at())).stdout).toMatch(/^mapInWorkers.*npm install piscina/);
});

test.each([
  [[5, 'a.js'], 'source must be'],
  [[[], () => 1], 'moduleUrl must be'],
  [[[], 'a.js', 4], 'options must be'],
  [[[], 'a.js', { workers: 0 }], 'workers must be'],
  [[[], 'a.js', { batchSize: 1.5 }], 'batchSize must be'],
  [[[], 'a.js', { ordered: 'no' }], 'ordered must be'],
  [[[], 'a.js', { exportName: 1 }], 'exportName must be'],
  [[[], 'a.js', { signal: {} }], 'signal must be'],
])('refuses %j at the call', (args, message) => {
  expect(() => mapInWorkers(...args)).toThrow(`mapInWorkers: ${message}`);
});

test("a thread's last lines of output arrive", async () => {
  const url = job('(n) => { for (let i = 0; i < 300; i++) console.log(n, i); }');
  const program = `const { consume, range } = require('iterloom');
    const { mapInWorkers } = require('iterloom/parallel');
    consume(mapInWorkers(range(10), ${JSON.stringify(url)}, { workers: 2 }));`;
  const { stdout } = await node(['-e', program]);
  expect(stdout.trim().split('\n')).toHaveLength(3000);
});
