import { floorDate, seq } from 'iterloom';
import * as agg from 'iterloom/aggregates';
import { expectTypeOf } from 'vitest';

interface Flight {
  origin: string;
  at: Date;
  delay: number | undefined;
}
declare const flights: Flight[];

const daily = seq(flights).summarize(
  (f) => ({ origin: f.origin, day: floorDate(f.at, { days: 1 }) }),
  {
    n: agg.count(),
    mean: agg.mean((f) => f.delay, { nullish: 'skip' }),
    total: agg.sum((f) => f.delay, { nullish: 'skip' }),
    worst: agg.max((f) => f.delay, { nullish: 'skip', default: 0 }),
    local: agg.where(
      (f) => f.origin === 'JFK',
      agg.first((f) => f.at),
    ),
    top: agg.nLargest(3, { key: (f) => f.delay, nullish: 'skip' }),
  },
);
expectTypeOf(daily.toArray()).toEqualTypeOf<
  {
    origin: string;
    day: Date;
    n: number;
    mean: number | undefined;
    total: number;
    worst: number;
    local: Date;
    top: Flight[];
  }[]
>();

// @ts-expect-error A value may be missing only with nullish: 'skip'.
seq(flights).aggregate(agg.mean((f) => f.delay));

const lagged = seq(flights).scanBy((f) => f.origin, { before: agg.lag((f) => f.at) });
expectTypeOf(lagged.toArray()).toEqualTypeOf<[Flight, { before: Date | undefined }][]>();

const wide = seq(flights).pivot({
  row: ({ origin }) => ({ origin }),
  column: (f) => (f.delay ? 'late' : 'onTime'),
  value: agg.mean((f) => f.at.getTime()),
});
expectTypeOf(wide.unpivot({ columns: ['late', 'onTime'], name: 'kind' }).toArray()).toEqualTypeOf<
  { origin: string; kind: 'late' | 'onTime'; value: number | undefined }[]
>();

const weather = [{ at: new Date(), airport: 'JFK' }];
const joined = seq(flights).asofJoin(weather, {
  key: (x) => x.at,
  leftBy: (f) => f.origin,
  rightBy: (w) => w.airport,
});
expectTypeOf(joined.toArray()).toEqualTypeOf<
  [Flight, { at: Date; airport: string } | undefined][]
>();
