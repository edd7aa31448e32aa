import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { markdownTable } from '../harness/report.ts';

/** An import, and its target in bytes if it has one. */
const IMPORTS: [string, number?][] = [
  ['chunked', 2000],
  ['map, filter, toArray'],
  ['unique'],
  ['range'],
  ['seq', 30_000],
];

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

export function bundleReport(root: string): string {
  const rows = IMPORTS.map(([names, target]) => {
    const stdin = { contents: `export { ${names} } from 'iterloom';`, resolveDir: root };
    const [{ contents }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const size = gzipSync(contents, { level: 9 }).length;
    const verdict = target ? [kilobytes(target), size <= target ? 'met' : '**missed**'] : ['', ''];
    return [`\`${names}\``, kilobytes(size), ...verdict];
  });
  return markdownTable([['Import', 'Minified, gzipped', 'Target', ''], ...rows]);
}
