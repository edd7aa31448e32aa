import { setStrict, toArray } from 'iterloom';
import * as io from 'iterloom/fs';
import { expect, onTestFinished, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();

test('strict mode sees only the options that the user gave', async () => {
  setStrict(true);
  onTestFinished(() => setStrict(false));
  const scratch = { directory: at() };
  await io.writeNdjson(at('a'), [1], { backup: true, temp: { prefix: 'x' } });
  await io.appendNdjson(at('a'), 2, { fsync: false });
  await io.replaceInFile(at('a'), '2', '3', { backup: true });
  await using copy = await io.tempCopy(at('a'), { ...scratch, start: 2 });
  expect(await toArray(io.readNdjson(copy.path, { bigint: true }))).toEqual([3]);
  await using reader = io.byteReader(at('a'), { end: 1 });
  expect(await toArray(io.lines(reader.rest(), { newline: 'lf' }))).toEqual(['1']);
  expect(() => io.lines(at('a'), { keepends: true })).toThrow('keepEnds');
  await expect(io.tempFile({ ...scratch, sufix: 'x' })).rejects.toThrow('suffix');
});
