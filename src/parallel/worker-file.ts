import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import source from '#worker-source';

let copy: string | undefined;

/** The worker file beside this module, unless a bundler has taken the module out of its package. */
function shipped(): string | undefined {
  // In a CommonJS bundle there is no URL.
  const url = (import.meta.url as string | undefined) ?? '';
  if (!/^file:.*\/iterloom\/dist\/(cjs\/)?parallel\/[^/]+$/.test(url)) return undefined;
  const path = join(dirname(fileURLToPath(url)), 'worker.js');
  return existsSync(path) ? path : undefined;
}

function writeCopy(name: string): string {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'iterloom-worker-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    const path = join(folder, 'worker.mjs');
    writeFileSync(path, source);
    return path;
  } catch (cause) {
    throw new Error(
      `${name}: a bundle must write its threads' code to the temporary folder, and could not. ` +
        'Set TMPDIR to a writable folder, or mark iterloom as external (--external:iterloom)',
      { cause },
    );
  }
}

/** The file that piscina loads in each thread. A bundle carries it as text, and writes it out. */
export function workerFile(name: string): string {
  return shipped() ?? (copy && existsSync(copy) ? copy : (copy = writeCopy(name)));
}
