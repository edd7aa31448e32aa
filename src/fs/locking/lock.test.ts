import { lock, LockTimeoutError, withLock } from 'iterloom/fs';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { tick } from '../../../test/support/spy.ts';
import { start, workerUrl } from '../../../test/support/children.js';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const isLinux = process.platform === 'linux';
const OWNER = `a.lock/owner-${'0'.repeat(32)}.json`;
const isFree = (path, options) =>
  withLock(path, () => true, { timeout: 0, ...options }).catch((error) => {
    if (error instanceof LockTimeoutError) return false;
    throw error;
  });
const hold = async ({ lock }, _, path) => {
  await lock(path);
  console.log('held');
  setInterval(() => {}, 1000);
};

/** Leaves the owner file that this thread would write, changed by `change`. */
async function plant(change) {
  const owner = await withLock(at('a'), () =>
    JSON.parse(fs.readFileSync(at(`a.lock/${fs.readdirSync(at('a.lock'))[0]}`), 'utf8')),
  );
  change(owner);
  at(OWNER, JSON.stringify(owner));
}

test('admits callers one at a time, in call order, under any name, and leaves nothing', async () => {
  fs.symlinkSync('a', at('alias'));
  const events = [];
  const visit = async (index) => {
    events.push(index);
    await tick();
    events.push(index);
  };
  const indexes = [...Array(30).keys()];
  const options = { pollInterval: 1e9 };
  await Promise.all(
    indexes.map((i) => withLock(at(i % 2 ? 'a' : 'alias'), () => visit(i), options)),
  );
  expect([events, fs.readdirSync(at())]).toEqual([indexes.flatMap((i) => [i, i]), ['alias']]);
});

test('is released by a throw, by both kinds of disposal, and only once', async () => {
  await expect(withLock(at('a'), () => Promise.reject(new Error('own')))).rejects.toThrow('own');
  let first;
  {
    using held = (first = await lock(at('a')));
    expect(held.path).toBe(at('a.lock'));
  }
  await using second = await lock(at('a'), { timeout: 0 });
  await first.release();
  first[Symbol.dispose]();
  expect([await isFree(at('a')), fs.existsSync(second.path)]).toEqual([false, true]);
});

test('waiters that give up let nobody past the holder, and block nobody', async () => {
  const held = await lock(at('a'));
  const controller = new AbortController();
  const aborted = lock(at('a'), { signal: controller.signal }).catch((reason) => reason);
  const timedOut = lock(at('a'), { timeout: 20 }).catch((error) => error);
  const patient = withLock(at('a'), () => 'in');
  expect(await timedOut).toMatchObject({ code: 'ETIMEDOUT', holder: { pid: process.pid } });
  controller.abort('why');
  expect(await aborted).toBe('why');
  await held.release();
  expect(await patient).toBe('in');
  await expect(lock(at('a'), { signal: controller.signal })).rejects.toBe('why');
});

test('never replaces a stopped holder, names it, and replaces it once killed', async () => {
  await using holder = start(hold, at('a'));
  await holder.spoke;
  holder.child.kill('SIGSTOP');
  fs.utimesSync(at('a.lock'), 0, 0);
  const options = { timeout: 60, pollInterval: 5, assumeDead: () => true };
  await expect(lock(at('a'), options)).rejects.toThrow(
    `process ${holder.child.pid} on ${hostname()}`,
  );
  await holder.kill();
  expect(await isFree(at('a'))).toBe(true);
});

test('a slow waiter cannot break the lock of whoever replaced the dead holder', async () => {
  await plant((owner) => Object.assign(owner, { host: 'elsewhere', linux: undefined }));
  let winner;
  const assumeDead = async () => {
    fs.rmSync(at(OWNER));
    winner = start(hold, at('a'));
    await winner.spoke;
    return true;
  };
  const error = await lock(at('a'), { timeout: 0, assumeDead }).catch((error) => error);
  await winner.kill();
  expect(error.holder.pid).toBe(winner.child.pid);
});

test('is as open to others as its directory, whatever the umask', async () => {
  fs.chmodSync(at(), 0o775);
  await using holder = start(hold, at('a'), ['sh', '-c', 'umask 77; exec "$@"', 'sh']);
  await holder.spoke;
  const paths = [at('a.lock'), at(`a.lock/${fs.readdirSync(at('a.lock'))[0]}`)];
  expect(paths.map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o775, 0o644]);
});

describe.runIf(isLinux)('on Linux', () => {
  test('a worker thread holds the lock until it ends', async () => {
    const worker = new Worker(workerUrl(hold, at('a')), { stdout: true });
    await once(worker.stdout, 'data');
    const wasFree = await isFree(at('a'));
    await worker.terminate();
    expect([wasFree, await withLock(at('a'), () => 'in')]).toEqual([false, 'in']);
  });

  test('a holder that is killed but never reaped is replaced', async () => {
    const dieHolding = async ({ lock }, fs, path) => {
      await lock(path);
      fs.writeSync(1, 'held');
      process.kill(process.pid, 'SIGKILL');
    };
    await using parent = start(dieHolding, at('a'), ['sh', '-c', '"$@" & exec cat', 'sh']);
    await parent.spoke;
    expect(await withLock(at('a'), () => 'in')).toBe('in');
  });

  test.for([
    ['this very thread', false, () => {}],
    ['a process whose id was reused', true, (owner) => (owner.linux.processStart = '1')],
    ['a thread whose id was reused', true, (owner) => (owner.linux.threadStart = '1')],
    [
      'another container',
      false,
      (owner) => Object.assign(owner.linux, { namespaces: 'x', processStart: '1' }),
    ],
    [
      'another host',
      false,
      (owner) => (Object.assign(owner, { host: 'x', since: 0 }).linux.boot = 'x'),
    ],
    ['a twin of this host', false, (owner) => (owner.linux.boot = 'x')],
    [
      'an earlier boot',
      fs.existsSync('/etc/machine-id') && fs.statSync('/etc/machine-id').size > 0,
      (owner) => (Object.assign(owner, { since: 0 }).linux.boot = 'x'),
    ],
    [
      'a later format',
      false,
      (owner) => (Object.assign(owner, { version: 2 }).linux.processStart = '1'),
    ],
  ])('the lock of %s is free: %s', async ([, expected, change]) => {
    await plant(change);
    expect(await isFree(at('a'))).toBe(expected);
  });
});

test('assumeDead decides about a holder that cannot be checked', async () => {
  await plant((owner) => Object.assign(owner, { host: 'far', since: 5, linux: undefined }));
  expect(await isFree(at('a'), { assumeDead: ({ since }) => since < 5 })).toBe(false);
  expect(await isFree(at('a'), { assumeDead: async ({ host }) => host === 'far' })).toBe(true);
});

test('clears what a crash leaves, and nothing that it does not know', async () => {
  fs.mkdirSync(at('a.lock'));
  expect(await isFree(at('a'))).toBe(true);
  at(OWNER, '');
  expect(await isFree(at('a'))).toBe(true);
  at(OWNER, 'not JSON');
  at('a.lock/notes', '');
  await expect(lock(at('a'), { timeout: 0 })).rejects.toThrow(/an unknown owner/);
  expect(fs.readdirSync(at('a.lock'))).toHaveLength(2);
  at('yarn.lock', 'precious');
  await expect(lock(at('yarn'))).rejects.toThrow(/choose another suffix/);
  expect(await isFree(at('yarn'), { suffix: '.mutex' })).toBe(true);
});

test('long names and other suffixes have locks of their own', async () => {
  const long = (last) => at('n'.repeat(254) + last);
  await using held = await lock(long('a'));
  const others = [isFree(long('a')), isFree(long('b')), isFree(long('a'), { suffix: '.x' })];
  expect([await Promise.all(others), fs.existsSync(held.path)]).toEqual([
    [false, true, true],
    true,
  ]);
});

test('tells the holder if its lock was removed, but not over its own error', async () => {
  const remove = () => fs.rmSync(at('a.lock'), { recursive: true });
  await expect(withLock(at('a'), remove)).rejects.toThrow(/removed or taken over/);
  await expect(withLock(at('a'), () => (remove(), Promise.reject('own')))).rejects.toBe('own');
});

test('refuses bad arguments', async () => {
  for (const options of [{ timeout: -1 }, { pollInterval: 0 }, { suffix: '' }, { suffix: '/x' }]) {
    await expect(lock(at('a'), options)).rejects.toThrow(RangeError);
  }
  await expect(withLock(at('a'))).rejects.toThrow(/withLock: fn must be/);
  await expect(lock(at('none/a'))).rejects.toMatchObject({ code: 'ENOENT' });
});
