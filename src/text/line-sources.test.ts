import { decodeLines, seq, take, toArray } from 'iterloom';
import * as io from 'iterloom/fs';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();
const TEXT = '1\n2\n\n3\n';
const { signal } = new AbortController();

test.each([
  ['lines', (path) => io.lines(path)],
  ['lines with a signal', (path) => io.lines(path, { signal })],
  ['lines with their ends', (path) => io.lines(path, { keepEnds: true })],
  ['linesSync', (path) => io.linesSync(path)],
  ['decodeLines', (path) => decodeLines(readFileSync(path))],
  ['a chain of lines', (path) => seq(io.lines(path))],
])('%s stay lines where chunks are expected', async (_, open) => {
  const source = () => open(at('a', TEXT));
  expect(await toArray(io.readNdjson(source()))).toEqual([1, 2, 3]);
  expect(await toArray(decodeLines(source()))).toEqual(['1', '2', '', '3']);
  await io.writeAtomic(at('written'), source());
  await io.copyBytes(source(), at('copied'));
  await io.writeLines(at('listed'), source(), { eol: '\n' });
  for (const name of ['written', 'copied']) expect(await io.readText(at(name))).toBe(TEXT);
  expect(await toArray(io.lines(at('listed'), { skipEmpty: true }))).toEqual(['1', '2', '3']);
});

test('records come from a followed file as they are written', async () => {
  const records = io.readNdjson(io.follow(at('log', '1\n'), { pollInterval: 2 }));
  expect((await records.next()).value).toBe(1);
  await io.appendNdjson(at('log'), [2, 3]);
  expect(await toArray(take(records, 2))).toEqual([2, 3]);
});
