// Puts the built library, and the code that runs examples on it, among the site's files.
import { readFileSync } from 'node:fs';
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
  const portable = ENTRIES.filter(({ stem }) => isPortable(`${stem}.js`));
  const shared = { bundle: true, target: 'es2022', minify: true, logLevel: 'error' } as const;
  await build({
    ...shared,
    entryPoints: [join(SITE, 'playground/run-example.ts')],
    outdir,
    format: 'esm',
    splitting: true,
  });
  // One script with the library in it, since the sandbox that runs it can load no module of the site.
  const contents = [
    `import { serve } from './site/playground/runner.ts';`,
    ...portable.map(({ stem }, index) => `import * as entry${index} from './dist/${stem}.js';`),
    `serve({ ${portable.map(({ name }, index) => `'${name}': entry${index}`).join(', ')} });`,
  ].join('\n');
  await build({
    ...shared,
    stdin: { contents, resolveDir: ROOT },
    outfile: join(outdir, 'runner.js'),
    // Results are printed with the names of their classes.
    keepNames: true,
    external: ['node:*', 'h5wasm', 'h5wasm/*'],
  });
  return portable.map(({ name }) => name);
}
