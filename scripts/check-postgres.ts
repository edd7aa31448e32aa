// Sends a table through a real PostgreSQL server with COPY, and keeps both files as fixtures.
// It needs a server that psql reaches by its PG… variables, as `pg_virtualenv` provides.

import { deepStrictEqual } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCsv, writeCsv } from '../src/csv/index.ts';
import { toArray } from '../src/index.ts';
import { DEFINITION, ROWS, TYPES } from '../test/fixtures/csv/postgres-rows.ts';

const SENT = 'test/fixtures/csv/postgres-in.csv';
const RECEIVED = 'test/fixtures/csv/postgres-out.csv';

async function throughServer(rows: object[], definition: string): Promise<void> {
  await writeCsv(SENT, rows, { dialect: 'postgres' });
  // The server reads the file itself, since psql ends its input at `\.` even inside quotes.
  const readable = join(tmpdir(), `iterloom-${process.pid}.csv`);
  copyFileSync(SENT, readable);
  const commands = [
    "SET timezone = 'Europe/Oslo'",
    `CREATE TEMPORARY TABLE copied (${definition})`,
    `COPY copied FROM '${readable}' (FORMAT csv, HEADER)`,
    'COPY copied TO STDOUT (FORMAT csv, HEADER)',
  ];
  const options = ['-qX', '-v', 'ON_ERROR_STOP=1', ...commands.flatMap((sql) => ['-c', sql])];
  const env = { ...process.env, PGCLIENTENCODING: 'UTF8' };
  try {
    writeFileSync(RECEIVED, execFileSync('psql', options, { env }));
  } finally {
    rmSync(readable);
  }
}

// In a table of one column, a null is an empty line and `\.` is alone on its line.
const texts = ROWS.map(({ text }) => ({ text }));
await throughServer(texts, 'text text');
deepStrictEqual(await toArray(readCsv(RECEIVED, { dialect: 'postgres' })), texts);

await throughServer(ROWS, DEFINITION);
deepStrictEqual(await toArray(readCsv(RECEIVED, { dialect: 'postgres', types: TYPES })), ROWS);
console.log(`${ROWS.length} rows came back as they were sent.`);
