// Reports that each take one table verb. Their SQL is in main.ts.

import { floorDate, seq } from 'iterloom';
import * as agg from 'iterloom/aggregates';
import { readCsv, writeCsv } from 'iterloom/csv';
import type { Tables } from './reports.ts';

const flightsIn = (path: string) =>
  seq(
    readCsv(path, {
      select: ['date', 'origin', 'delay'],
      types: { date: 'date', delay: 'integer' },
    }),
  );

/** The three longest delays at each airport. */
export async function worstDelays({ flights }: Tables, output: string): Promise<void> {
  const rows = flightsIn(flights)
    .summarize(({ origin }) => ({ origin }), { worst: agg.nLargest(3, { key: (f) => f.delay }) })
    .orderBy({ key: (row) => row.origin })
    .flatMap((row) => row.worst);
  await writeCsv(output, rows, { columns: ['origin', 'delay'] });
}

/** Each flight's delay beside that of the flight before it at the same airport. */
export async function previousDelays({ flights }: Tables, output: string): Promise<void> {
  const rows = flightsIn(flights)
    .scanBy((f) => f.origin, { previous: agg.lag((f) => f.delay) })
    .map(([{ origin, delay }, { previous }]) => ({ origin, delay, previous }));
  await writeCsv(output, rows);
}

/** The flights of each day, by the clocks of New York. The file is in order of time. */
export async function dailyTotals({ flights }: Tables, output: string): Promise<void> {
  const timeZone = 'America/New_York';
  const rows = flightsIn(flights).summarize(
    (f) => ({ day: floorDate(f.date, { days: 1 }, { timeZone }) }),
    { flights: agg.count(), late: agg.where((f) => f.delay > 15, agg.count()) },
    { sorted: true },
  );
  await writeCsv(output, rows);
}

/** The mean delay at each airport, with a column for each month. */
export async function delaysByMonth({ flights }: Tables, output: string): Promise<void> {
  const rows = flightsIn(flights)
    .pivot({
      row: ({ origin }) => ({ origin }),
      column: (f) => f.date.getUTCMonth() + 1,
      value: agg.mean((f) => f.delay),
    })
    .orderBy({ key: (row) => row.origin });
  await writeCsv(output, rows);
}

/** How many flights at each airport left within an hour after one that was three hours late. */
export async function knockOnFlights({ flights }: Tables, output: string): Promise<void> {
  const incidents = flightsIn(flights).filter((f) => f.delay >= 180);
  const rows = flightsIn(flights)
    .asofJoin(incidents, { key: (f) => f.date, by: (f) => f.origin, tolerance: 3_600_000 })
    .summarize(([{ origin }]) => ({ origin }), { flights: agg.count(([, incident]) => incident) })
    .orderBy({ key: (row) => row.origin });
  await writeCsv(output, rows);
}
