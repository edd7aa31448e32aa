import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { blueprintsPlugin } from '../../scripts/fusion/plugin.ts';

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    packages: 'external',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

// Without this, `sideEffects: false` would hide what a file does as soon as one export is used.
const keepFiles = {
  name: 'keep-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: true,
    }));
  },
};

const blueprints = blueprintsPlugin();
const withBlueprints = {
  name: 'with-blueprints',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const changed = blueprints.transform(readFileSync(path, 'utf8'), path);
      return changed && { contents: changed.code, loader: 'ts' };
    });
  },
};

// The YAML parser that `iterloom/config` includes is CommonJS, which cannot be shaken.
const shakable = ENTRIES.filter(({ name }) => name !== 'iterloom/config');

test.each(shakable)('nothing of $name stays in a bundle that uses none of it', async ({ stem }) => {
  const code = await bundle(`import './dist/${stem}.js';`, { plugins: [keepFiles] });
  expect(code.replace(/import[^;]*;/g, '').trim()).toBe('');
});

test.each([
  ['index', 'chunked'],
  ['index', 'map, filter, toArray'],
  ['collections/index', 'Deque'],
  ['functions/index', 'retry'],
])('%s: { %s } takes no more from the build than from the source files', async (stem, names) => {
  const built = await bundle(`export { ${names} } from './dist/${stem}.js';`);
  const separate = await bundle(`export { ${names} } from './src/${stem}.ts';`, {
    plugins: [withBlueprints],
  });
  expect(gzipSync(built).length / gzipSync(separate).length).toBeLessThan(1.03);
});

test('fusion brings only the blueprints of the operators that are used', async () => {
  const code = await bundle("export { map, filter, toArray, setFusion } from './dist/index.js';");
  expect(gzipSync(code).length).toBeLessThanOrEqual(15_000);
});

test('a built function mentions its own name, which keeps webpack from inlining it', () => {
  expect(String(createRequire(import.meta.url)('iterloom').toArray)).toContain('void toArray');
});

test('decodeCsv alone is at most 28 kB, minified and gzipped', async () => {
  const code = await bundle("export { decodeCsv } from './dist/formats/index.js';");
  expect(gzipSync(code).length).toBeLessThanOrEqual(28_000);
});

test('only a bundle that imports drawSection holds d3', async () => {
  const others = Object.keys(createRequire(import.meta.url)('iterloom/transect')).filter(
    (name) => name !== 'drawSection',
  );
  const from = (names) => bundle(`export { ${names} } from './dist/transect/index.js';`);
  // From d3-color, d3-scale-chromatic, d3-contour and d3-format.
  const traces = ['rebeccapurple', '440154', 'MultiPolygon', 'invalid format'];
  const [withIt, without] = [await from('drawSection'), await from(others)];
  expect(traces.filter((trace) => withIt.includes(trace))).toEqual(traces);
  expect(traces.filter((trace) => without.includes(trace))).toEqual([]);
});

test('the CommonJS build draws without loading d3, whose licenses ship with it', () => {
  const { drawSection } = createRequire(import.meta.url)('../../dist/cjs/transect/index.js');
  const T = { dims: ['level', 'x'], shape: [2, 2], data: Float64Array.of(1, 2, 3, 4), attrs: {} };
  expect(drawSection({ variables: { T }, attrs: {} }, 'T', { contours: true })).toMatch(/^<svg/);
  const read = (path) => readFileSync(join(ROOT, 'dist', path), 'utf8');
  expect(read('cjs/transect/index.js')).not.toMatch(/require\("d3/);
  expect(read('THIRD-PARTY-LICENSES.txt')).toMatch(/^d3-color .*^d3-contour .*^d3-scale /ms);
});
