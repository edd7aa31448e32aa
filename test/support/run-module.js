import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const LIBRARY = new URL('../../dist/process/index.js', import.meta.url).href;
const IMPORTS = `import { dumpTo, exitOnMemoryError, onCrash, shutdownSignal } from '${LIBRARY}'; import fs from 'node:fs';`;

/** Runs `code` as the module at `path`, beside which it works, with the built package imported. */
export async function run(path, code, { flags = [], onOutput } = {}) {
  writeFileSync(path, `${IMPORTS} ${code}`);
  const options = { cwd: dirname(path), timeout: 100_000, killSignal: 'SIGKILL' };
  const child = spawn(process.execPath, [...flags, path], options);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  }
  child.stdout.on('data', (text) => onOutput?.(child, text));
  const [status, signal] = await once(child, 'close');
  return { status, signal, ...printed };
}
