import { isSeekable } from 'iterloom/fs';
import { execFileSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

test('is true for a file, in any form', async () => {
  const handle = await open(at('a', ''));
  const stream = createReadStream(at('a'));
  const answers = await Promise.all([at('a'), handle, handle.fd, stream].map(isSeekable));
  expect(answers).toEqual([true, true, true, true]);
  await Promise.all([handle.close(), stream.toArray()]);
});

test.skipIf(process.platform === 'win32')('is false for the rest', async () => {
  execFileSync('mkfifo', [at('fifo')]);
  const answers = await Promise.all([at('fifo'), at(), new PassThrough()].map(isSeekable));
  expect(answers).toEqual([false, false, false]);
  await expect(isSeekable(null)).rejects.toThrow('isSeekable: input must be');
});
