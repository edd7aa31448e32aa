// Installs the package as users do, and runs the projects of `test/consumer` against it. Name
// projects to run only those: `npm run installs -- jest webpack`.
import { execSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { ROOT } from './entries.ts';

const CONSUMERS = join(ROOT, 'test/consumer');
const QUIETLY = '--no-audit --no-fund --prefer-offline';
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'iterloom-install-')));

function run(cwd: string, command: string): void {
  console.log(`$ ${command}`);
  execSync(command, { cwd, stdio: 'inherit' });
}

function pack(): string {
  const name = execSync(`npm pack --silent --pack-destination "${scratch}"`, { cwd: ROOT });
  return join(scratch, name.toString().trim());
}

/** Installs into a project that has nothing else, and tries every entry point on plain Node. */
function installAlone(name: string, spec: string): void {
  const project = join(scratch, name);
  cpSync(join(CONSUMERS, 'node'), project, { recursive: true });
  const options = { cwd: project, shell: true, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(`npm install ${QUIETLY} --loglevel warn "${spec}"`, options);
  if (status !== 0 || stderr.includes('install-scripts')) throw new Error(stderr);
  if (existsSync(join(project, 'node_modules/piscina'))) throw new Error('A peer was installed');
  run(project, 'npm test --silent');
}

/** A repository of the working tree, with the changes that are not committed yet. */
function gitUrl(): string {
  const repository = join(scratch, 'repository');
  const listing = execSync('git ls-files -z --cached --others --exclude-standard', { cwd: ROOT });
  for (const path of listing.toString().split('\0').filter(Boolean)) {
    if (existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(repository, path));
  }
  run(repository, 'git -c init.defaultBranch=main init --quiet && git add .');
  run(repository, 'git -c user.name=test -c user.email=test@example.com commit --quiet -m Copy');
  return `git+${pathToFileURL(repository).href}`;
}

/** The vectors and their checker, in the forms that a bundler and Jest can load. */
function writeVectors(folder: string): void {
  const [check, vectors] = ['check.js', 'vectors.jsonl'].map((name) =>
    readFileSync(join(ROOT, 'test/vectors', name), 'utf8'),
  );
  mkdirSync(folder);
  writeFileSync(join(folder, 'check.js'), check);
  writeFileSync(join(folder, 'check.cjs'), transformSync(check, { format: 'cjs' }).code);
  writeFileSync(join(folder, 'vectors.jsonl'), vectors);
  writeFileSync(join(folder, 'vectors.js'), `export default ${JSON.stringify(vectors)};`);
}

/** The tools' projects share one install. */
function runWithTools(project: string): void {
  const folder = join(scratch, 'tools');
  if (!existsSync(folder)) {
    cpSync(CONSUMERS, folder, { recursive: true });
    writeVectors(join(folder, 'programs/generated'));
    run(folder, `npm install ${QUIETLY} --ignore-scripts --loglevel error "${tarball}"`);
  }
  run(join(folder, project), 'npm test --silent');
}

const TOOLS = ['jest', 'webpack', 'vite', 'esbuild', 'two-copies', 'typescript', 'eslint'];
const CHECKS: Record<string, () => void> = {
  manifest: () => run(ROOT, `publint run --strict "${tarball}" && attw --quiet "${tarball}"`),
  tarball: () => installAlone('tarball', tarball),
  git: () => installAlone('git', gitUrl()),
  ...Object.fromEntries(TOOLS.map((name) => [name, () => runWithTools(name)])),
};

function fails(name: string): boolean {
  console.log(`\n${name}`);
  try {
    if (!Object.hasOwn(CHECKS, name)) {
      throw new Error(`Expected ${Object.keys(CHECKS).join(' or ')}, got ${name}`);
    }
    CHECKS[name]();
    return false;
  } catch (error) {
    console.error(String(error));
    return true;
  }
}

const tarball = pack();
const failed = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)).filter(
  fails,
);
rmSync(scratch, { recursive: true, force: true });
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : '\nAll passed');
process.exitCode = failed.length > 0 ? 1 : 0;
