import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { delaysOf, flightsCsv } from '../../test/support/flights.ts';

const JOB = 'test/fixtures/jobs/delays.js';
const SOON = { timeout: 60_000 };

describe.skipIf(spawnSync('redis-server', ['--version']).status !== 0)(
  'with a Redis server',
  () => {
    let folder, socket, root, path, redis, children;

    function start(command, args, env = {}) {
      const child = Object.assign(spawn(command, args, { env: { ...process.env, ...env } }), {
        output: '',
      });
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text) => (child.output += text));
      children.push(Object.assign(child, { ended: once(child, 'close') }));
      return child;
    }
    const shows = (child, text) => vi.waitFor(() => expect(child.output).toMatch(text), SOON);
    const kill = (child) => (child.kill('SIGKILL'), child.ended);
    const keys = () =>
      spawnSync('redis-cli', ['-s', socket, 'keys', '*part-*'])
        .stdout.toString()
        .split('\n')
        .filter(Boolean);

    async function startRedis() {
      redis = start('redis-server', [
        '--port',
        '0',
        '--unixsocket',
        socket,
        '--dir',
        folder,
        '--appendonly',
        'yes',
        '--appendfsync',
        'always',
      ]);
      await shows(redis, /ready to accept connections/i);
    }
    const node = (code, env?) =>
      start(
        process.execPath,
        [
          '--input-type=module',
          '-e',
          `import { queueRunner, startWorker } from 'iterloom/bullmq';
      const where = ${JSON.stringify({ connection: { path: socket }, queue: 'reports' })}; ${code}`,
        ],
        env,
      );
    const worker = (slow) =>
      node(
        `startWorker({ ...where, jobs: { delays: '${JOB}' }, root: ${JSON.stringify(root)}, lockDuration: 1500 });`,
        { SLOW: slow },
      );
    const producer = (settings = {}, file = path) =>
      node(`import { aggregateFiles } from 'iterloom/parallel';
      const stop = new AbortController();
      process.on('SIGTERM', () => stop.abort());
      const runner = queueRunner({ ...where, job: 'delays', ...${JSON.stringify(settings)} });
      const onProgress = ({ partsDone }) => console.log('done', partsDone);
      const result = await aggregateFiles(${JSON.stringify(file)}, '${JOB}', { runner, partSize: 1500, onProgress, signal: stop.signal });
      console.log(JSON.stringify([...result]));`);
    const resultOf = async (child) => (await child.ended, child.output.trim().split('\n').at(-1));
    const EXPECTED = JSON.stringify(delaysOf(500));

    beforeEach(async () => {
      children = [];
      folder = mkdtempSync(join(tmpdir(), 'iterloom-'));
      [socket, root, path] = ['redis.sock', 'data', 'data/flights.csv'].map((name) =>
        join(folder, name),
      );
      mkdirSync(root);
      writeFileSync(path, flightsCsv(500));
      await startRedis();
    });
    afterEach(async () => {
      await Promise.all(children.map(kill));
      rmSync(folder, { recursive: true });
    });

    test('a run outlives a worker and a restart of Redis, and leaves no part behind', async () => {
      const [doomed, run] = [worker('60000'), producer()];
      await shows(doomed, 'part');
      await Promise.all([kill(doomed), kill(redis)]);
      await startRedis();
      worker('1');
      expect(await resultOf(run)).toBe(EXPECTED);
      expect(keys()).toEqual([]);
    });

    test('a producer that starts again reuses the finished parts', async () => {
      const [busy, first] = [worker('300'), producer({ runId: 'monday' })];
      await shows(first, 'done 2');
      await kill(first);
      expect(await resultOf(producer({ runId: 'monday' }))).toBe(EXPECTED);
      const begun = busy.output.match(/part \d+/g);
      expect(new Set(begun).size).toBe(begun.length);
    });

    test('aborting removes the waiting parts', async () => {
      const run = producer();
      await vi.waitFor(() => expect(keys().length).toBeGreaterThan(3), SOON);
      run.kill('SIGTERM');
      await run.ended;
      expect([run.output, keys()]).toEqual([expect.stringContaining('AbortError'), []]);
    });

    test('a worker refuses a changed file, another job, and a link out of its root', async () => {
      const changed = producer();
      await vi.waitFor(() => expect(keys().length).toBeGreaterThan(3), SOON);
      appendFileSync(path, '500,A1,1,\n');
      worker('1');
      await shows(changed, 'is not the file that the producer saw');
      writeFileSync(join(folder, 'outside.csv'), flightsCsv(5));
      symlinkSync(join(folder, 'outside.csv'), join(root, 'link.csv'));
      await Promise.all([
        shows(producer({ job: 'constructor' }), 'has no job "constructor"'),
        shows(producer({}, join(root, 'link.csv')), "is not below the worker's root"),
      ]);
    });
  },
);
