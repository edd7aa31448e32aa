import { descending, seq } from 'iterloom';
import * as agg from 'iterloom/aggregates';
import { readCsv, writeCsv } from 'iterloom/csv';
import { sortLarge } from 'iterloom/fs';

/** The paths of the three tables. */
export interface Tables {
  airports: string;
  routes: string;
  flights: string;
}

/** Two joins and an aggregate: the flights from each state to each other, the busiest first. */
export async function trafficBetweenStates(
  { airports, routes }: Tables,
  output: string,
): Promise<void> {
  const traffic = await seq(readCsv(routes, { types: { count: 'integer' } }))
    .innerJoin(readCsv(airports), {
      leftKey: (route) => route.origin,
      rightKey: ({ iata }) => iata,
    })
    .innerJoin(readCsv(airports), {
      leftKey: ([route]) => route.destination,
      rightKey: ({ iata }) => iata,
    })
    .map(([[route, from], to]) => ({ from: from.state, to: to.state, flights: route.count }))
    .aggregateBy(({ from, to }) => [from, to], {
      routes: agg.count(),
      flights: agg.sum((route) => route.flights),
    });
  const rows = seq(traffic)
    .map(([[origin, destination], totals]) => ({ origin, destination, ...totals }))
    .orderBy({ key: (row) => [descending(row.flights), row.origin, row.destination] });
  await writeCsv(output, rows);
}

/** One pass over three million flights: the delays in each state, the worst first. */
export async function delaysByState({ airports, flights }: Tables, output: string): Promise<void> {
  const delays = await seq(readCsv(flights, { types: { delay: 'integer' } }))
    .innerJoin(readCsv(airports), {
      leftKey: (flight) => flight.origin,
      rightKey: ({ iata }) => iata,
    })
    .aggregateBy(([, airport]) => airport.state, {
      flights: agg.count(),
      airports: agg.distinct(([flight]) => flight.origin),
      mean: agg.mean(([flight]) => flight.delay),
      p95: agg.quantile(0.95, ([flight]) => flight.delay),
      worst: agg.max(([flight]) => flight.delay),
    });
  const rows = seq(delays)
    .map(([state, figures]) => ({ state, ...figures }))
    .orderBy({ key: (row) => [descending(row.worst), row.state] });
  await writeCsv(output, rows);
}

/** An external sort of all the flights, in bounded memory: each airport's, the most delayed first. */
export async function flightsByAirport({ flights }: Tables, output: string): Promise<void> {
  const rows = sortLarge(readCsv(flights, { types: { delay: 'integer' } }), {
    key: (flight) => [flight.origin, descending(flight.delay)],
  });
  await writeCsv(output, rows);
}
