// Sorts a file of lines with sortLarge in a 256 MB heap, and with GNU sort in as much memory.
// npm run bench -- --run checks/sort-large [MEGABYTES] [log|words] [--write]
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lines, sameContent, sortLarge, writeLines } from 'iterloom/fs';
import { record, scriptArguments } from '../harness/recorded.ts';
import { markdownTable } from '../harness/report.ts';

const MEMORY_MB = 256;

let state = 1;
const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
const word = (): string => below(2 ** 31 - 1).toString(36);

const LINES: Record<string, () => string> = {
  // About 52 bytes, of which the first 30 are shared by thousands of lines.
  log: () =>
    `2026-03-${10 + below(19)}T12:${10 + below(50)}:07Z INFO GET /api/items/${below(100_000)} ${below(5000)}`,
  // About 100 bytes, which differ from the start.
  words: () => Array.from({ length: 10 + below(10) }, word).join(' '),
};

function writeInput(path: string, megabytes: number, line: () => string): void {
  for (let size = 0; size < megabytes * 1e6;) {
    const text = `${Array.from({ length: 10_000 }, line).join('\n')}\n`;
    appendFileSync(path, text);
    size += text.length;
  }
}

function timed(command: string, args: string[]): [seconds: number, output: string] {
  const start = performance.now();
  const output = execFileSync(command, args, {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  return [(performance.now() - start) / 1000, output.trim()];
}

async function compare(folder: string, megabytes: number, kind: string): Promise<string[]> {
  const [input, ours, theirs] = ['input', 'ours', 'theirs'].map((name) => join(folder, name));
  writeInput(input, megabytes, LINES[kind]);
  const heap = `--max-old-space-size=${MEMORY_MB}`;
  const [ourTime, peak] = timed(process.execPath, [heap, process.argv[1], '--sort', input, ours]);
  const [theirTime] = timed('sort', ['--parallel=1', '-S', `${MEMORY_MB}M`, '-o', theirs, input]);
  if (!(await sameContent(ours, theirs))) throw new Error('sortLarge and sort disagree');
  const ratio = (ourTime / theirTime).toFixed(2);
  return [
    `${megabytes} MB of ${kind}`,
    `${ourTime.toFixed(1)} s`,
    peak,
    `${theirTime.toFixed(1)} s`,
    `${ratio}×`,
  ];
}

const args = scriptArguments();
if (args[0] === '--sort') {
  // Like sort, it does not wait for the disk.
  await writeLines(args[2], sortLarge(lines(args[1])), { fsync: false });
  console.log(`${(process.resourceUsage().maxRSS / 1e3).toFixed(0)} MB`);
} else {
  const rows = [['Input', '`sortLarge`', 'Peak RSS', 'GNU sort', 'Ratio (target ≤ 3)']];
  for (const kind of args[1] ? [args[1]] : Object.keys(LINES)) {
    const folder = mkdtempSync(join(tmpdir(), 'iterloom-bench-'));
    try {
      rows.push(await compare(folder, Number(args[0] ?? 300), kind));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  await record('sort-large', markdownTable(rows));
}
