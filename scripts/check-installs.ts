// Installs the package as users do, from a tarball and from a git URL, and tries each entry point.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './entries.ts';

const NEEDED_TO_BUILD = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts', 'src'];
const scratch = mkdtempSync(join(tmpdir(), 'iterloom-install-'));
const PATH = `${join(ROOT, 'node_modules/.bin')}${delimiter}${process.env.PATH ?? ''}`;

function run(cwd: string, command: string): void {
  console.log(`$ ${command}`);
  execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, PATH } });
}

/** A project that has nothing but the package, with the programs of `test/consumer`. */
function install(name: string, spec: string): string {
  const project = join(scratch, name);
  cpSync(join(ROOT, 'test/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, `npm install --no-audit --no-fund --prefer-offline --loglevel error "${spec}"`);
  if (existsSync(join(project, 'node_modules/piscina'))) throw new Error('A peer was installed');
  run(project, 'node by-import.mjs');
  run(project, 'node by-require.cjs');
  return project;
}

function fromTarball(): void {
  const tarball = join(scratch, 'iterloom.tgz');
  const packed = execSync(`npm pack --silent --pack-destination "${scratch}"`, { cwd: ROOT });
  cpSync(join(scratch, packed.toString().trim()), tarball);
  run(scratch, 'publint run --strict iterloom.tgz');
  // Node 20.19 and later can require an ES module, which this profile allows for.
  run(scratch, 'attw --profile esm-only --format ascii --quiet iterloom.tgz');

  const project = install('tarball', tarball);
  const tsc = 'tsc --noEmit --strict --target es2022';
  const nodeTypes = `--types node --typeRoots "${join(ROOT, 'node_modules/@types')}"`;
  run(project, `${tsc} --module nodenext ${nodeTypes} portable.mts system.mts system.cts`);
  run(project, `${tsc} --module preserve --moduleResolution bundler ${nodeTypes} system.mts`);
  // A library that exports our results must be able to name their types, by one entry alone.
  for (const file of readdirSync(join(project, 'declarations'))) {
    run(project, `${tsc} --module nodenext --declaration ${nodeTypes} declarations/${file}`);
  }
  // In a browser project, Node's types are absent.
  run(project, `${tsc} --module preserve --moduleResolution bundler portable.mts`);
}

function fromGit(): void {
  const repository = join(scratch, 'repository');
  mkdirSync(repository);
  for (const path of [...NEEDED_TO_BUILD, '.gitignore']) {
    cpSync(join(ROOT, path), join(repository, path), { recursive: true });
  }
  run(repository, 'git -c init.defaultBranch=main init --quiet && git add .');
  run(repository, 'git -c user.name=test -c user.email=test@example.com commit --quiet -m Copy');
  install('git', `git+${pathToFileURL(repository).href}`);
}

try {
  fromTarball();
  fromGit();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
