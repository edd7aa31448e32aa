// SQLite, with Node's own module, on Node 24. Memory: one row.

import { DatabaseSync } from 'node:sqlite';
import { seq } from 'iterloom';
import type { Flight } from './flight.ts';

export async function writeSqlite(path: string, rows: AsyncIterable<Flight>): Promise<void> {
  using database = new DatabaseSync(path);
  database.exec('CREATE TABLE flights (origin TEXT, delay INTEGER, distance INTEGER); BEGIN');
  const insert = database.prepare('INSERT INTO flights VALUES (:origin, :delay, :distance)');
  await seq(rows).forEach((row) => insert.run({ ...row }));
  database.exec('COMMIT');
}

export function* readSqlite(path: string): Generator<Flight> {
  using database = new DatabaseSync(path, { readOnly: true });
  const query = database.prepare('SELECT * FROM flights');
  // Its rows have no prototype, so each is copied into a plain object.
  for (const row of query.iterate()) yield { ...row } as unknown as Flight;
}
