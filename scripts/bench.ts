// Installs the peers, strips the benchmarks' types, and runs them on plain Node: a loader that
// compiles as it goes would change the very functions that are measured.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

const BENCH = resolve(import.meta.dirname, '../bench');
const OUT = resolve(BENCH, '.out');

function target(path: string): string {
  const entry = /^iterloom(\/\w+)?$/.exec(path);
  if (!entry) return path.replace(/\.ts$/, '.js');
  return pathToFileURL(
    resolve(BENCH, entry.at(1) ? `../dist${entry[1]}/index.js` : '../dist/node.js'),
  ).href;
}

const keepImports: Plugin = {
  name: 'keep-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? undefined : { path: target(path), external: true },
    );
  },
};

if (!existsSync(resolve(BENCH, 'node_modules'))) {
  const { status } = spawnSync('npm ci', { cwd: BENCH, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync(OUT, { recursive: true, force: true });
await build({
  entryPoints: readdirSync(BENCH, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.startsWith('node_modules'))
    .map((name) => resolve(BENCH, name)),
  outbase: BENCH,
  outdir: OUT,
  bundle: true,
  format: 'esm',
  // Without this Bun would rewrite the functions, whose text the catalogue reads.
  banner: { js: '// @bun' },
  platform: 'node',
  target: 'node20',
  plugins: [keepImports],
});

const args = process.argv.slice(2);
const script = args[0] === '--run' ? args.splice(0, 2)[1] : 'main';
const { status } = spawnSync(process.execPath, [resolve(OUT, `${script}.js`), ...args], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
