// Groups, deduplicates, joins and sorts CSV records with nearly as many keys, in a heap of 128 MB,
// beside DuckDB on one thread with 256 MB. The argument is the number of records, in millions.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range, seededRandom, seq } from 'iterloom';
import * as agg from 'iterloom/aggregates';
import { readCsv, writeCsv } from 'iterloom/csv';
import { aggregateLarge, joinLarge, sortLarge, uniqueLarge } from 'iterloom/fs';

const visitsIn = (path: string) => readCsv(path, { types: { seconds: 'integer' } });
const key = (visit: Record<string, unknown>): unknown[] => [visit.user, visit.page];

const JOBS: Record<string, [ours: (path: string) => AsyncIterable<unknown>, sql: string]> = {
  group: [
    (path) =>
      aggregateLarge(visitsIn(path), key, {
        n: agg.count(),
        seconds: agg.sum((visit) => visit.seconds),
      }),
    'select count(*), max(n), max(s) from (select count(*) as n, sum(seconds) as s from visits group by "user", page)',
  ],
  deduplicate: [
    (path) => uniqueLarge(visitsIn(path), { key }),
    'select count(*), max(seconds) from (select distinct on ("user", page) * from visits)',
  ],
  join: [
    (path) => joinLarge(visitsIn(path), visitsIn(path), { key }),
    'select count(*), max(a.seconds + b.seconds) from visits a join visits b using ("user", page)',
  ],
  sort: [
    (path) => sortLarge(visitsIn(path), { key }),
    'select count(*), last(seconds) from (from visits order by "user", page offset 0)',
  ],
};

async function inDuckDb(path: string, sql: string): Promise<number> {
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const settings = { threads: '1', memory_limit: '256MB', temp_directory: `${path}.tmp` };
  const duckdb = await (await DuckDBInstance.create(':memory:', settings)).connect();
  const query = `with visits as not materialized (from read_csv($path)) ${sql}`;
  return Number((await duckdb.runAndReadAll(query, { path })).getRows()[0][0]);
}

const [first = '2', job, file] = process.argv.slice(2) as (string | undefined)[];
if (job && file) {
  const start = performance.now();
  const count = await (first === 'ours'
    ? seq(JOBS[job][0](file)).count()
    : inDuckDb(file, JOBS[job][1]));
  console.log(
    JSON.stringify({
      ms: performance.now() - start,
      count,
      mb: process.resourceUsage().maxRSS / 1000,
    }),
  );
} else {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-'));
  const path = join(folder, 'visits.csv');
  const size = Number(first) * 1e6;
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  try {
    await writeCsv(
      path,
      seq(range(size)).map(() => ({
        user: `user-${below(size / 10)}`,
        page: `/page/${below(100)}`,
        seconds: below(600),
      })),
    );
    for (const name of Object.keys(JOBS)) {
      const [ours, theirs] = ['ours', 'theirs'].map((side) => {
        const output = execFileSync(process.execPath, [
          '--max-old-space-size=128',
          process.argv[1],
          side,
          name,
          path,
        ]);
        return JSON.parse(output.toString()) as { ms: number; count: number; mb: number };
      });
      if (ours.count !== theirs.count)
        throw new Error(`${name}: ${ours.count} rows, but DuckDB has ${theirs.count}`);
      const times = `${Math.round(ours.ms)} ms in ${Math.round(ours.mb)} MB, DuckDB ${Math.round(theirs.ms)} ms`;
      console.log(`${name}: ${times}, ${(ours.ms / theirs.ms).toFixed(1)}×`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
