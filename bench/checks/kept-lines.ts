// Prints the memory in use after reading a log, when one line in a thousand has been kept.
import { execFileSync } from 'node:child_process';
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { lines } from 'iterloom/fs';
import { LOG_SIZE, serverLog } from '../inputs/server-log.ts';

const READERS: Record<string, (path: string) => AsyncIterable<string>> = {
  iterloom: lines,
  readline: (path) => createInterface({ input: createReadStream(path), crlfDelay: Infinity }),
};

async function measure(reader: string, path: string): Promise<string> {
  const kept: string[] = [];
  let index = 0;
  for await (const line of READERS[reader](path)) if (index++ % 1000 === 0) kept.push(line);
  const peak = process.resourceUsage().maxRSS / 1e3;
  globalThis.gc?.();
  const heap = process.memoryUsage().heapUsed / 1e6;
  return `${kept.length} | ${heap.toFixed(1)} MB | ${peak.toFixed(0)} MB`;
}

function compare(folder: string): void {
  const path = join(folder, 'server.log');
  const block = serverLog(LOG_SIZE / 100);
  console.log(
    '| Reader | Log | Lines kept | Live heap | Peak RSS |\n| --- | --- | --- | --- | --- |',
  );
  for (let count = 1; count <= 1000; count++) {
    appendFileSync(path, block);
    if (count !== 100 && count !== 1000) continue;
    for (const reader of Object.keys(READERS)) {
      const args = ['--expose-gc', process.argv[1], reader, path];
      const figures = execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
      console.log(`| ${reader} | ${(count * LOG_SIZE) / 1e8} MB | ${figures} |`);
    }
  }
}

if (process.argv.length > 2) console.log(await measure(process.argv[2], process.argv[3]));
else {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-bench-'));
  try {
    compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
