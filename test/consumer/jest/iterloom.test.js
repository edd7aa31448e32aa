// Jest with no configuration. Its tests run in a realm of their own, apart from Node's modules.
const { randomBytes } = require('node:crypto');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const v8 = require('node:v8');
const library = require('iterloom');
const { Counter, deepEqual, DefaultMap, Deque } = require('iterloom/collections');
const { fromText, loadConfig } = require('iterloom/config');
const { copyBytes, lines } = require('iterloom/fs');
const { exports: entries } = require('iterloom/package.json');
const { faultsOf, parseVectors } = require('../programs/generated/check.cjs');

const folder = fs.mkdtempSync(join(tmpdir(), 'iterloom-jest-'));
const at = (name) => join(folder, name);
afterAll(() => fs.rmSync(folder, { recursive: true }));

/** A copy that is made of the outer realm's objects. */
const foreign = (value) => v8.deserialize(v8.serialize(value));

test.each(Object.keys(entries))('requires %s', (path) => {
  expect(Object.keys(require(`iterloom${path.slice(1)}`))).not.toEqual([]);
});

test('passes the vectors', async () => {
  const text = fs.readFileSync(join(__dirname, '../programs/generated/vectors.jsonl'), 'utf8');
  for (const vector of parseVectors(text)) expect(await faultsOf(library, vector)).toEqual([]);
}, 120_000);

test('copies every byte', async () => {
  const bytes = randomBytes(16 * 2 ** 20);
  fs.writeFileSync(at('from'), bytes);
  const target = await fs.promises.open(at('to'), 'w');
  await copyBytes(at('from'), target);
  await target.close();
  expect(fs.readFileSync(at('to')).equals(bytes)).toBe(true);
}, 120_000);

test("knows another realm's dates, maps and sets", () => {
  const value = [new Date(5), new Map([['a', 2]]), new Set([1])];
  expect(deepEqual(foreign(value), value)).toBe(true);
  expect(new Counter(foreign(value[1])).get('a')).toBe(2);
  expect(library.max([folder], { key: (path) => fs.statSync(path).mtime })).toBe(folder);
});

test('names the line of a decoding error', async () => {
  fs.writeFileSync(at('text'), Buffer.concat([Buffer.from('é\né\né'), Buffer.of(0xff, 10)]));
  await expect(library.toArray(lines(at('text'), { encoding: 'utf-8' }))).rejects.toThrow(/line 3/);
});

test('compares collections by their contents', () => {
  const withKey = (key) => {
    const map = new DefaultMap(() => []);
    map.get(key);
    return map;
  };
  expect(withKey('a')).toEqual(withKey('a'));
  expect(withKey('a')).not.toEqual(withKey('b'));

  const shifted = new Deque([0, 1, 2]);
  shifted.shift();
  expect(shifted).toEqual(new Deque([1, 2]));
  expect(shifted).not.toEqual(new Deque([2, 1]));
});

test('loads configuration', async () => {
  const config = await loadConfig([fromText('a: [1]', 'yaml'), fromText('b = 2', 'toml')]);
  expect(config).toEqual({ a: [1], b: 2 });
});

test('runs workers', async () => {
  const { mapInWorkers } = require('iterloom/parallel');
  fs.writeFileSync(at('job.mjs'), 'export default (n) => n * 2;');
  expect(await library.toArray(mapInWorkers([1, 2], at('job.mjs')))).toEqual([2, 4]);
}, 120_000);

test('reads a classic NetCDF file', async () => {
  const { readNetcdf } = require('iterloom/transect');
  const emptyFile = Uint8Array.of(0x43, 0x44, 0x46, 1, ...new Uint8Array(28));
  await expect(readNetcdf(emptyFile)).resolves.toEqual({ variables: {}, attrs: {} });
});
