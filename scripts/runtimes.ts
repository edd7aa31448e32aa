// Runs the vectors and a smoke test of each entry point on every runtime that we support.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './entries.ts';

const FOLDER = join(ROOT, 'test/runtimes');
const installed = (path: string): string => join(FOLDER, 'node_modules', path);

const COMMANDS: Record<string, string[]> = {
  current: [process.execPath, 'on-system.js'],
  node20: [installed('node20/bin/node'), 'on-system.js'],
  node22: [installed('node22/bin/node'), 'on-system.js'],
  node24: [installed('node24/bin/node'), 'on-system.js'],
  node26: [installed('node26/bin/node'), 'on-system.js'],
  bun: [installed('.bin/bun'), 'run', '--no-install', 'on-system.js'],
  deno: [installed('.bin/deno'), 'run', '--allow-all', '--no-lock', 'on-system.js'],
  chromium: [process.execPath, 'in-chromium.js'],
  workerd: [process.execPath, 'in-workerd.js'],
};

const options = {
  cwd: FOLDER,
  stdio: 'inherit',
  env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
} as const;
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(COMMANDS);
const needsInstall = chosen.some((name) => name !== 'current') && !existsSync(installed('.'));
if (needsInstall && spawnSync('npm ci', { ...options, shell: true }).status !== 0) {
  process.exit(1);
}

const failed = chosen.filter((name) => {
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new Error(`Expected ${Object.keys(COMMANDS).join(' or ')}, got ${name}`);
  }
  const [command, ...args] = COMMANDS[name];
  console.log(`\n${name}`);
  return spawnSync(command, args, { ...options, timeout: 300_000 }).status !== 0;
});
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : '\nAll passed');
process.exitCode = failed.length > 0 ? 1 : 0;
