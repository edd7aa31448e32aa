import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { markdownTable, type Report, targetLine } from '../harness/report.ts';

/** An import, and its target in bytes if it has one. */
const IMPORTS: [string, number?][] = [
  ['chunked'],
  ['map, filter, toArray'],
  ['map, filter, toArray, setFusion', 15_000],
  ['unique'],
  ['range'],
  ['seq', 80_000],
];

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

export function bundleReport(root: string): Report {
  const targets: string[] = [];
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
    if (target) targets.push(targetLine(`${names}, in bytes`, size, target));
    return [`\`${names}\``, kilobytes(size)];
  });
  return {
    results: markdownTable([['Import', 'Minified, gzipped'], ...rows]),
    targets: targets.join('\n'),
  };
}
