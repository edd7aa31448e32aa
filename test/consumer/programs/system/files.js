import assert from 'node:assert/strict';
import { range, seq, toArray } from 'iterloom';
import { readCsv, writeCsv } from 'iterloom/csv';
import { lines, walkFiles, withLock, writeLines } from 'iterloom/fs';
import { shutdownSignal } from 'iterloom/process';

async function main() {
  const signal = shutdownSignal();
  await withLock('numbers.gz', () => writeLines('numbers.gz', seq(range(1000)).map(String)));
  assert.equal(await seq(lines('numbers.gz', { signal })).map(Number).sum(), 499_500);
  assert.ok((await toArray(walkFiles('.', { relative: true }))).includes('numbers.gz'));
  await writeCsv('a.csv', [{ name: 'a, b' }]);
  assert.equal((await toArray(readCsv('a.csv')))[0].name, 'a, b');
  console.log('ok');
}

main();
