// Puts the built library, and the workers that run examples on it, among the site's files.
import { cpSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { PUBLIC, SITE } from './folders.ts';

/** Whether a file of `dist` loads without any module of Node or of another package. */
function isPortable(start: string): boolean {
  const files = new Set([start]);
  for (const file of files) {
    const text = readFileSync(join(ROOT, 'dist', file), 'utf8');
    for (const [, target] of text.matchAll(/^(?:import|(?:import|export) .* from) "(.+)";$/gm)) {
      if (!target.startsWith('.')) return false;
      files.add(posix.join(posix.dirname(file), target));
    }
  }
  return true;
}

/** Returns the entry points that run in a browser. */
export async function writePlayground(): Promise<string[]> {
  const outdir = join(PUBLIC, 'playground');
  const portable = ENTRIES.filter(({ stem }) => isPortable(`${stem}.js`)).map(({ name }) => name);
  // The whole ES build, since an entry point may load more of it on demand.
  cpSync(join(ROOT, 'dist'), join(outdir, 'iterloom'), {
    recursive: true,
    filter: (path) => !/([\\/]cjs|\.map|\.d\.ts|\.built|\.typed)$/.test(path),
  });
  await build({
    entryPoints: ['run-example', 'compiler', 'runner'].map((name) =>
      join(SITE, `playground/${name}.ts`),
    ),
    outdir,
    define: { PORTABLE_ENTRIES: JSON.stringify(portable) },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    logLevel: 'error',
  });
  return portable;
}
