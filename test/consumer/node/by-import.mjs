import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { range, seq } from 'iterloom';
import { fromText, loadConfig } from 'iterloom/config';
import { lines, writeLines } from 'iterloom/fs';
import { mapInWorkers } from 'iterloom/parallel';
import { readNetcdf } from 'iterloom/transect';

const require = createRequire(import.meta.url);
const paths = Object.keys(require('iterloom/package.json').exports);
for (const path of paths.filter((path) => !path.endsWith('.json'))) {
  const entry = `iterloom${path.slice(1)}`;
  const imported = await import(entry);
  assert.notDeepEqual(Object.keys(imported), []);
  assert.equal(require(entry), imported, `import and require load two copies of ${entry}`);
}

await writeLines('numbers.gz', seq(range(1000)).map(String));
assert.equal(await seq(lines('numbers.gz')).map(Number).sum(), 499_500);
assert.deepEqual(await loadConfig([fromText('port: 80', 'yaml')]), { port: 80 });

const hdf5Signature = Uint8Array.of(0x89, 0x48, 0x44, 0x46, 13, 10, 26, 10);
await assert.rejects(readNetcdf(hdf5Signature), /npm install h5wasm/);
await assert.rejects(seq(mapInWorkers([1], import.meta.url)).toArray(), /npm install piscina/);

const failing = `try { require('iterloom').one([]) } catch (error) { console.log(error.stack) }`;
const stack = execFileSync(process.execPath, ['--enable-source-maps', '-e', failing]);
assert.match(String(stack), /iterloom.src.operators.\w+.one\.ts:\d+/);
