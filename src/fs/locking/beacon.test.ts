import { LockTimeoutError, withLock } from 'iterloom/fs';
import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { start } from '../../../test/support/children.js';
import { CONTAINER, hasContainers, sandbox, warningsOf } from '../../../test/support/sandbox.js';

const at = sandbox();

/** Far longer than the address of a socket may be. */
const DEEP = `${'d'.repeat(150)}/a`;

const isFree = (options) =>
  withLock(at(DEEP), () => true, { timeout: 0, ...options }).catch((error) => {
    if (error instanceof LockTimeoutError) return false;
    throw error;
  });

/** Holds the lock, too busy to accept a connection, until its input ends. */
async function hold({ lock }, fs, path) {
  await lock(path);
  fs.writeSync(1, 'held');
  fs.readFileSync(0);
}

async function holdInContainer() {
  const holder = start(hold, at(DEEP, ''), CONTAINER);
  await holder.spoke;
  return holder;
}

const ownerFile = () => at(`${DEEP}.lock/${fs.readdirSync(at(`${DEEP}.lock`))[0]}`);
const beside = () => fs.readdirSync(at(`${DEEP}/..`));

describe.runIf(hasContainers())('a holder in another pid namespace', () => {
  test('is kept while it lives, however many ask, and replaced once it is killed', async () => {
    await using holder = await holdInContainer();
    // More than the 511 connections that the kernel keeps waiting.
    for (let count = 0; count < 520; count++) {
      expect(await isFree({ assumeDead: () => true })).toBe(false);
    }
    await holder.kill();
    expect(await warningsOf(() => withLock(at(DEEP), () => {}))).toEqual([]);
    expect(beside()).toEqual(['a']);
  });

  test('is replaced by its restarted container, after an exit without release', async () => {
    for (let run = 0; run < 2; run++) {
      await using holder = await holdInContainer();
      holder.child.stdin.end();
      expect(await holder.output()).toBe('held');
    }
  });

  test('is kept, with one warning, unless that very socket refuses on this kernel', async () => {
    await (await holdInContainer()).kill();
    const file = ownerFile();
    const owner = JSON.parse(fs.readFileSync(file, 'utf8'));
    const changes = [{ boot: 'x' }, { device: '0' }, { inode: '0' }, { name: 'a' }];
    // Version 0.1.0 writes no socket.
    for (const socket of [undefined, ...changes.map((one) => ({ ...owner.socket, ...one }))]) {
      fs.writeFileSync(file, JSON.stringify({ ...owner, socket }));
      expect(await isFree()).toBe(false);
    }
    fs.writeFileSync(file, JSON.stringify(owner));
    fs.rmSync(at(`${DEEP}/../${owner.socket.name}`));
    const wait = async () => expect(await isFree({ timeout: 200, pollInterval: 2 })).toBe(false);
    expect(await warningsOf(wait)).toEqual([expect.stringContaining('assumeDead')]);
    expect(await isFree({ assumeDead: () => true })).toBe(true);
  });
});

test('the lock directory holds only the owner file, since any other entry counts as a holder', async () => {
  const entries = await withLock(at('a'), () => fs.readdirSync(at('a.lock')));
  expect(entries).toEqual([expect.stringMatching(/^owner-/)]);
  expect(fs.readdirSync(at())).toEqual([]);
});
