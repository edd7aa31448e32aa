import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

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
    const passed = stdout === 'ok\n' && stderr === '';
    console.log(`${passed ? 'ok' : 'FAILED'}: ${program}, as .${extension}`);
    if (passed) continue;
    console.log(`${stdout}${stderr}`.replace(/^(.{300}).+/gm, '$1…'));
    process.exitCode = 1;
  }
}
