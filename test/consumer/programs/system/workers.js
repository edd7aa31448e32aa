import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { toArray } from 'iterloom';
import { mapInWorkers } from 'iterloom/parallel';

writeFileSync('job.mjs', 'export default (n) => n * 2;');
toArray(mapInWorkers([1, 2, 3], resolve('job.mjs'))).then((doubled) => {
  assert.deepEqual(doubled, [2, 4, 6]);
  console.log('ok');
});
