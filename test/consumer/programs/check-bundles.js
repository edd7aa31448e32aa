import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** A program that uses two functions stays below this, unless tree-shaking has failed. */
const MOST_BYTES = { 'nested-calls': 15_000, 'own-functions': 15_000 };

/**
 * Bundles each program of a kind with `bundle(entry, outfile)`, and runs it. It must print "ok".
 * The extension tells Node the bundle's module format.
 */
export async function checkBundles(kind, extension, bundle) {
  const folder = join(import.meta.dirname, kind);
  for (const name of readdirSync(folder)) {
    const program = basename(name, '.js');
    const outfile = resolve('dist', `${kind}-${program}-${extension}`, `main.${extension}`);
    const cwd = dirname(outfile);
    mkdirSync(cwd, { recursive: true });
    await bundle(join(folder, name), outfile);
    const { stdout, stderr } = spawnSync(process.execPath, [outfile], { cwd, encoding: 'utf8' });
    const { size } = statSync(outfile);
    const passed = stdout === 'ok\n' && stderr === '' && size <= (MOST_BYTES[program] ?? Infinity);
    console.log(`${passed ? 'ok' : 'FAILED'}: ${program}, as .${extension} (${size} bytes)`);
    if (passed) continue;
    console.log(`${stdout}${stderr}`.replace(/^(.{300}).+/gm, '$1…'));
    process.exitCode = 1;
  }
}
