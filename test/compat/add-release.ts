// Builds a released commit and keeps its snapshot: `npm run compat:add -- <commit or tag> [version]`.
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { findExamples } from '../../scripts/doc-examples.ts';
import { ROOT } from '../../scripts/entries.ts';
import { BuiltPackage } from './built-package.ts';
import { declarationsOf } from './declarations.ts';
import { typeNames, valueNames } from './names.ts';
import { partialsOf } from './partials.ts';
import { writeRelease } from './release.ts';
import { crashReportOf, randomNumbersOf } from './stored-data.ts';

const git = (cwd: string, ...args: string[]): string =>
  execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();

function build(commit: string, folder: string): BuiltPackage {
  git(ROOT, 'clone', '--quiet', '--shared', '--no-checkout', '.', folder);
  git(folder, 'checkout', '--quiet', '--detach', commit);
  execSync('npm run build', { cwd: folder, stdio: 'inherit' });
  return new BuiltPackage(folder);
}

function bundleLock(built: BuiltPackage): string {
  return buildSync({
    stdin: { contents: "export { lock } from 'iterloom/fs';", resolveDir: built.root },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
  }).outputFiles[0].text;
}

const revision = process.argv.at(2);
if (revision === undefined)
  throw new Error('Name the release: npm run compat:add -- <commit or tag>');
const commit = git(ROOT, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'iterloom-release-')));
try {
  const built = build(commit, folder);
  const snapshot = {
    commit,
    values: await valueNames(built),
    types: typeNames(built, { inherited: false }),
    examples: findExamples(folder),
    crashReport: crashReportOf(built),
    randomNumbers: await randomNumbersOf(built),
    partials: await partialsOf(built),
  };
  const version = process.argv.at(3) ?? built.version;
  writeRelease(version, snapshot, bundleLock(built), declarationsOf(built));
  console.log(`Added test/compat/releases/${version}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
