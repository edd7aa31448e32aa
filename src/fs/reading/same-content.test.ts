import { sameContent } from 'iterloom/fs';
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const LARGE = 'x'.repeat(600_000);

test.each([
  ['', '', true],
  ['a', '', false],
  ['ab', 'abc', false],
  [LARGE, LARGE, true],
  [`${LARGE}a`, `${LARGE}b`, false],
  [LARGE, `${LARGE}x`, false],
])('case %#: files and chunks compare alike', async (a, b, expected) => {
  expect(await sameContent(at('a', a), at('b', b))).toBe(expected);
  expect(await sameContent([b.slice(0, 1), '', b.slice(1)], at('a'))).toBe(expected);
});

test('closes a stream at the first difference, on an error and on a signal', async () => {
  const streams = [new PassThrough(), new PassThrough(), new PassThrough()];
  streams[0].write('b');
  expect(await sameContent(at('a', 'a'), streams[0])).toBe(false);
  await expect(sameContent(at('none'), streams[1])).rejects.toMatchObject({ code: 'ENOENT' });
  const controller = new AbortController();
  const waiting = sameContent(streams[2], at('a'), { signal: controller.signal });
  controller.abort('why');
  await expect(waiting).rejects.toBe('why');
  expect(streams.map((stream) => stream.destroyed)).toEqual([true, true, true]);
});
