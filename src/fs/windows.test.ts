import fs from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';
import { isSameFile } from './file-identity.ts';
import { awaitSteps, call, runSteps } from './steps.ts';
import { patiently } from './windows.ts';

const at = sandbox();

test.each([runSteps, awaitSteps])('a call is tried again, but not for ever (%#)', async (run) => {
  const rename = (mayPass) =>
    run(patiently(() => call('rename', at('a'), at('b')), mayPass, [1, 1, 1]));
  let failures = 0;
  await expect(async () => rename(() => ++failures)).rejects.toMatchObject({ code: 'ENOENT' });
  expect(failures).toBe(3);
  await expect(async () => rename(() => !at('a', ''))).rejects.toMatchObject({ code: 'ENOENT' });
  fs.rmSync(at('a'));
  await rename(() => at('a', ''));
  expect(fs.readdirSync(at())).toEqual(['b']);
});

test('files are told apart by all 64 bits, and on Windows by what is known of the volume', () => {
  const file = { dev: 7n, ino: 2n ** 60n };
  expect(isSameFile(file, { ...file, ino: file.ino + 1n }, true)).toBe(false);
  const volumes = [7n, 0n, 2n ** 40n + 7n, 8n].map((dev) => ({ ...file, dev }));
  expect(volumes.map((other) => isSameFile(file, other, true))).toEqual([true, true, true, false]);
  expect(volumes.map((other) => isSameFile(file, other, false))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
