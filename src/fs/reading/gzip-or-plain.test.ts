import { gzipOrPlain } from 'iterloom/fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

test.each([
  [[], 'a', 'a'],
  [[], 'a.gz', 'a.gz'],
  [['a'], 'a.gz', 'a'],
  [['a.gz'], 'a', 'a.gz'],
  [['a', 'a.gz'], 'a', 'a'],
  [['a', 'a.gz'], 'a.gz', 'a.gz'],
  [['a/inside'], 'a.gz', 'a.gz'],
])('among %j, %s is %s', async (files, asked, expected) => {
  for (const file of files) at(file, '');
  expect(await gzipOrPlain(at(asked))).toBe(at(expected));
});

test('reports a failure other than a missing file', async () => {
  await expect(gzipOrPlain(at('x'.repeat(300)))).rejects.toMatchObject({ code: 'ENAMETOOLONG' });
});
