// Sums a field of a 300 MB JSON array with each reader, in a process of its own. The streaming
// readers get a heap of 64 MB.

import { execFileSync } from 'node:child_process';
import { createReadStream, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range, seq } from 'iterloom';
import { decodeJsonArray, encodeJsonArray } from 'iterloom/formats';
import { writeAtomic } from 'iterloom/fs';

interface Order {
  units: number;
}

const READERS: Record<string, (path: string) => number | Promise<number>> = {
  'JSON.parse': (path) =>
    (JSON.parse(readFileSync(path, 'utf8')) as Order[]).reduce(
      (total, { units }) => total + units,
      0,
    ),
  decodeJsonArray: (path) =>
    seq(decodeJsonArray<Order>(createReadStream(path))).reduce(
      (total, { units }) => total + units,
      0,
    ),
  async 'stream-json'(path) {
    const { streamArray } = await import('stream-json/streamers/stream-array.js');
    let total = 0;
    const elements = createReadStream(path).pipe(streamArray.withParserAsStream());
    for await (const { value } of elements) total += (value as Order).units;
    return total;
  },
};

const order = (id: number): object => ({
  id,
  at: new Date(id * 1000),
  customer: { name: `Customer "${id % 9973}"`, city: 'San Francisco' },
  tags: ['new', 'gift'],
  units: id % 9,
  amount: (id % 100_000) / 100,
});

const [reader, file] = process.argv.slice(2) as (string | undefined)[];
if (reader && file) {
  const start = performance.now();
  const total = await READERS[reader](file);
  console.log(JSON.stringify({ ms: performance.now() - start, total }));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-'));
  const path = join(folder, 'orders.json');
  try {
    await writeAtomic(path, encodeJsonArray(seq(range(1_950_000)).map(order)));
    console.log(`${Math.round(statSync(path).size / 1e6)} MB`);
    let whole: number | undefined;
    for (const name of Object.keys(READERS)) {
      const heap = `--max-old-space-size=${name === 'JSON.parse' ? 4096 : 64}`;
      const output = execFileSync(process.execPath, [heap, process.argv[1], name, path]);
      const { ms, total } = JSON.parse(output.toString()) as { ms: number; total: number };
      console.log(
        `${name}: ${Math.round(ms)} ms, ${(ms / (whole ??= ms)).toFixed(2)}×, sum ${total}`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
