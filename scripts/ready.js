// Installs and builds whatever is missing or out of date. Plain JavaScript, since it runs before
// anything is installed. Its output goes to stderr, so that `npm start` can be piped.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const BUILT = 'dist/.built';

/** @param {string} path */
const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const isInstalled =
  existsSync('node_modules/typescript') &&
  modified('node_modules/.package-lock.json') >= modified('package-lock.json');
if (!isInstalled && !process.argv.includes('--installed')) {
  run('npm ci --include=dev --ignore-scripts');
}

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => !/\.test(-d)?\.ts$/.test(name))
  .map((name) => `src/${name}`);
const isBuilt = [...sources, 'tsconfig.json'].every((path) => modified(path) <= modified(BUILT));
if (!isBuilt || process.argv.includes('--force')) {
  rmSync('dist', { recursive: true, force: true });
  run('node node_modules/typescript/bin/tsc');
  writeFileSync(BUILT, '');
}
