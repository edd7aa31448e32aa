import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import { count, dateRange, drainQueue, type LazyIterator, type Range, range } from 'iterloom';
import { Deque } from 'iterloom/collections';
import { Temporal } from 'temporal-polyfill';
import { expectTypeOf } from 'vitest';

expectTypeOf(range(3)).toEqualTypeOf<Range<number>>();
expectTypeOf(range(0n, 3n)).toEqualTypeOf<Range<bigint>>();
expectTypeOf(range(new Decimal(0), new Decimal(1), new Decimal(0.1))).toEqualTypeOf<
  Range<Decimal>
>();
expectTypeOf(range(0, 1, new Fraction(1, 3))).toEqualTypeOf<Range<Fraction>>();
expectTypeOf(count(new Decimal(0))).toEqualTypeOf<LazyIterator<Decimal>>();
expectTypeOf(drainQueue(new Deque([1]))).toEqualTypeOf<LazyIterator<number>>();
expectTypeOf(drainQueue(['a'])).toEqualTypeOf<LazyIterator<string>>();

const now = Temporal.Now.zonedDateTimeISO();
expectTypeOf(dateRange(now, now, Temporal.Duration.from('PT1H'))).toEqualTypeOf<
  Range<Temporal.ZonedDateTime>
>();
expectTypeOf(dateRange(new Date(), new Date(), 1000)).toEqualTypeOf<Range<Date>>();

// @ts-expect-error Numbers and bigints do not mix.
range(0, 3n);
dateRange(new Date(), new Date(), { days: 1 });
// @ts-expect-error Only Temporal reads a duration's text.
dateRange(new Date(), new Date(), 'P1D');
// @ts-expect-error The ends are of one type.
dateRange(now, now.toPlainDate());
