import * as agg from 'iterloom/aggregates';
import { readCsv } from 'iterloom/csv';
import { aggregateFiles, defineJob } from 'iterloom/parallel';
import { expectTypeOf } from 'vitest';

export const keyed = defineJob({
  read: (part) =>
    readCsv(part.path, { ...part, select: ['origin', 'delay'], types: { delay: 'integer' } }),
  key: (flight) => flight.origin,
  spec: { delay: agg.mean((flight) => flight.delay) },
});
expectTypeOf((await aggregateFiles<typeof keyed>('a.csv', 'job.js')).get('JFK')).toEqualTypeOf<
  { delay: number } | undefined
>();

export const whole = defineJob({ read: (part) => readCsv(part.path, part), spec: agg.count() });
expectTypeOf(await aggregateFiles<typeof whole>(['a.csv'], 'job.js')).toEqualTypeOf<number>();
