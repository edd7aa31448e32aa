// Lists the streaming operators that cannot take ten million items in a small heap.
import { spawnSync } from 'node:child_process';
import { writeSync } from 'node:fs';
import { range, seq } from '../../dist/index.js';
import { contracts, exercise, takesSources } from './exercise.ts';

const HEAP_MB = 64;
const streaming = contracts.filter(
  ({ contract }) => takesSources(contract) && !contract.holds && !contract.superlinear,
);

/** Runs operators from `start` on, printing each one's index first, until one exhausts the heap. */
async function runFrom(start: number): Promise<void> {
  for (let index = start; index < streaming.length; index++) {
    writeSync(1, `${index}\n`);
    await exercise(streaming[index].name, streaming[index].contract, 1e7);
  }
}

function failures(): string[] {
  const failed: string[] = [];
  for (let start = 0; start < streaming.length;) {
    const args = [
      `--max-old-space-size=${HEAP_MB}`,
      ...process.execArgv,
      process.argv[1],
      `${start}`,
    ];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (status === 0) break;
    start = Math.max(start, ...stdout.trim().split('\n').map(Number));
    failed.push(`\`${streaming[start++].name}\``);
  }
  return failed;
}

/** The live heap, in MB, at the last of `size` items. */
function liveHeapAt(size: number): string {
  let bytes = 0;
  seq(range(size))
    .map((n) => ({ n }))
    .slidingWindow(3)
    .filter(([, , { n }]) => n === size - 1)
    .forEach(() => {
      globalThis.gc?.();
      bytes = process.memoryUsage().heapUsed;
    });
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

if (process.argv.length > 2) await runFrom(Number(process.argv[2]));
else {
  const failed = failures();
  console.log(`- Streaming operators run on up to 10,000,000 items in a ${HEAP_MB} MB heap: ${new Set(streaming.map(({ name }) => name)).size}.
- Failed: ${failed.join(', ') || 'none'}.
- Live heap at the last item of a three-stage chain: ${liveHeapAt(1e6)} for 1,000,000 items, and ${liveHeapAt(1e8)} for 100,000,000.`);
  process.exitCode = failed.length > 0 ? 1 : 0;
}
