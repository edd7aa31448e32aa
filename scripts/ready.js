// Installs and builds whatever is missing or out of date. Plain JavaScript, since it runs before
// anything is installed. Its output goes to stderr, so that `npm start` can be piped.
//
//   --types      also builds the declarations, which takes much longer than the JavaScript
//   --force      builds even what is up to date
//   --installed  never installs
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ENTRIES, ROOT } from './manifest.js';

process.chdir(ROOT);
const BUILT = 'dist/.built';
const TYPED = 'dist/.typed';

/** @param {string} path */
const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  return (
    existsSync('node_modules/rolldown') &&
    modified('node_modules/.package-lock.json') >= modified('package-lock.json')
  );
}

function isBuilt() {
  const sources = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => !/\.test(-d)?\.ts$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const settings = ['package.json', 'package-lock.json', 'tsconfig.json', 'rolldown.config.js'];
  return [...sources, ...settings].every((path) => modified(path) <= modified(BUILT));
}

async function buildJavaScript() {
  rmSync('dist', { recursive: true, force: true });
  const { writeWorkerSource } = await import('./build/worker-source.js');
  await writeWorkerSource();
  const { build } = await import('rolldown');
  const { default: builds } = await import('../rolldown.config.js');
  await build(builds);
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  writeFileSync(BUILT, '');
}

// Both module systems share one set of declarations, or a class would be two unrelated types. The
// set is CommonJS, because an ES module can import that in every version of TypeScript.
async function buildDeclarations() {
  run('node node_modules/typescript/bin/tsc');
  const { makeDeclarationsPortable } = await import('./build/portable-declarations.js');
  makeDeclarationsPortable('dist/cjs');
  for (const { stem } of ENTRIES) {
    const shared = posix.relative(posix.dirname(stem), `cjs/${stem}.js`);
    writeFileSync(`dist/${stem}.d.ts`, `export * from '${shared.replace(/^cjs/, './cjs')}';\n`);
  }
  writeFileSync(TYPED, '');
}

if (!process.argv.includes('--installed') && !isInstalled()) {
  run('npm ci --include=dev --ignore-scripts');
}
if (process.argv.includes('--force') || !isBuilt()) await buildJavaScript();
if (process.argv.includes('--types') && !existsSync(TYPED)) await buildDeclarations();
