// The guarantees of iterloom/fs at full length: `npm run bench -- --run proof`.
import { tempDirectory } from 'iterloom/fs';
import { record } from './harness/recorded.ts';
import { markdownTable } from './harness/report.ts';

// The tests run the same code briefly. The path is from bench/.out/, where this script runs.
const { killHolders, killWriters, leakDescriptors } = await import(
  new URL('../../test/support/proofs.js', import.meta.url).href
);

type Counts = Record<string, number>;

const rows = [['Trial', 'Result', 'Counts']];

async function prove(
  claim: string,
  run: (folder: string) => Promise<Counts>,
  holds: (counts: Counts) => boolean,
): Promise<void> {
  const folder = await tempDirectory({ prefix: 'iterloom-proof-' });
  try {
    const counts = await run(folder.path);
    const listed = Object.entries(counts).map(([name, count]) => `${name}: ${count}`);
    rows.push([claim, holds(counts) ? 'ok' : '**failed**', listed.join(', ')]);
    if (!holds(counts)) process.exitCode = 1;
  } finally {
    await folder.remove();
  }
}

await prove(
  'killed writers tear no file',
  (folder) => killWriters(folder, { kills: 200 }),
  ({ torn, midWrite }) => torn === 0 && midWrite > 0,
);
await prove(
  'control: with fs.writeFileSync they do',
  (folder) => killWriters(folder, { kills: 40, isControl: true }),
  ({ torn }) => torn > 0,
);
await prove(
  'eight processes count under the lock while holders are killed',
  (folder) => killHolders(folder, { processes: 8, kills: 100 }),
  ({ overlaps, lostUpdates, slowestTakeover }) =>
    overlaps === 0 && lostUpdates === 0 && slowestTakeover < 1000,
);
await prove(
  'control: without the lock they collide',
  (folder) => killHolders(folder, { processes: 8, kills: 1, isControl: true }),
  ({ overlaps, lostUpdates }) => overlaps > 0 && lostUpdates > 0,
);
await prove(
  'early stops leak no descriptor',
  (folder) => leakDescriptors(folder, { stops: 10_000 }),
  ({ leaked }) => leaked === 0,
);
await record('proof', markdownTable(rows));
