import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';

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
  const separate = await bundle(`export { ${names} } from './src/${stem}.ts';`);
  expect(gzipSync(built).length / gzipSync(separate).length).toBeLessThan(1.03);
});

test('a built function mentions its own name, which keeps webpack from inlining it', () => {
  expect(String(createRequire(import.meta.url)('iterloom').toArray)).toContain('void toArray');
});

test('decodeCsv alone is at most 28 kB, minified and gzipped', async () => {
  const code = await bundle("export { decodeCsv } from './dist/formats/index.js';");
  expect(gzipSync(code).length).toBeLessThanOrEqual(28_000);
});
