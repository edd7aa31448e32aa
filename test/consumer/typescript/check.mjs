// Compiles the programs here with each compiler and way of resolving modules, and runs one.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const STRICT = `--strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes --skipLibCheck false
  --target es2022 --declaration --outDir dist`;

const entries = Object.keys(require('iterloom/package.json').exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `iterloom${path.slice(1)}`);
const reexports = entries.map((entry, index) => `export * as entry${index} from '${entry}';\n`);
writeFileSync('entries.ts', reexports.join(''));

// In this package, .ts files are CommonJS. Their .mts copies are ES modules.
const PROGRAMS = ['entries', 'inference', 'portable', 'system'];
for (const name of PROGRAMS) copyFileSync(`${name}.ts`, `${name}.mts`);
const programs = (extension) => PROGRAMS.map((name) => `${name}.${extension}`).join(' ');

const NODE10 = `--module commonjs --moduleResolution node10 --types node ${programs('ts')}`;
const SETUPS = [
  `--module node16 --types node ${programs('mts')} one-copy.mts ${programs('ts')}`,
  `--module esnext --moduleResolution bundler --lib esnext --types node ${programs('ts')}`,
  // In a browser project, Node's types are absent.
  `--module esnext --moduleResolution bundler --typeRoots none portable.ts inference.ts`,
  // A library that exports our results must be able to name their types, by one entry alone.
  ...readdirSync('declarations').map((file) => `--module node16 --types node declarations/${file}`),
];

function run(title, args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  console.log(`${status === 0 ? 'ok' : 'FAILED'}: ${title}`);
  if (status !== 0) process.exitCode = 1;
}

function compile(compiler, setup) {
  const manifest = require.resolve(`${compiler}/package.json`);
  const flags = `${STRICT} ${setup}`.split(/\s+/);
  run(`${require(manifest).version} ${setup}`, [join(dirname(manifest), 'bin/tsc'), ...flags]);
}

for (const setup of SETUPS) {
  compile('typescript-oldest', setup);
  compile('typescript-newest', setup);
}
compile('typescript-newest', '--module node16 --lib esnext --types node helpers.mts');
// TypeScript 7 has no node10, and 6 deprecates it.
compile('typescript-oldest', NODE10);
compile('typescript', `${NODE10} --ignoreDeprecations 6.0`);

const expectation = "require('node:assert').deepEqual(require('./dist/inference.js').sums, [6])";
run('the output runs', ['-e', expectation]);
