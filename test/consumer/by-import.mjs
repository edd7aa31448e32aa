import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { range, seq } from 'iterloom';
import { fromText, loadConfig } from 'iterloom/config';
import { lines, writeLines } from 'iterloom/fs';
import { mapInWorkers } from 'iterloom/parallel';
import { readNetcdf } from 'iterloom/transect';

const manifest = JSON.parse(readFileSync('node_modules/iterloom/package.json', 'utf8'));
for (const path of Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'))) {
  assert.notDeepEqual(Object.keys(await import(`iterloom${path.slice(1)}`)), []);
}

await writeLines('numbers.gz', seq(range(1000)).map(String));
assert.equal(await seq(lines('numbers.gz')).map(Number).sum(), 499_500);
assert.deepEqual(await loadConfig([fromText('port: 80', 'yaml')]), { port: 80 });

const classicHeader = Uint8Array.of(0x43, 0x44, 0x46, 1, ...new Uint8Array(28));
await assert.rejects(readNetcdf(classicHeader), /npm install netcdfjs/);
await assert.rejects(seq(mapInWorkers([1], import.meta.url)).toArray(), /npm install piscina/);
