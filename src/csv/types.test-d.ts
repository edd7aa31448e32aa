import { toArray } from 'iterloom';
import { readCsv, writeCsv } from 'iterloom/csv';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

expectTypeOf(await toArray(readCsv('a.csv'))).toEqualTypeOf<Record<string, string>[]>();

const types = { n: 'integer', day: 'date?', id: 'bigint' } as const;
const [typed] = await toArray(
  readCsv('a.csv', { types: { ...types, tags: (text) => text.split('|') } }),
);
expectTypeOf(typed.n).toEqualTypeOf<number>();
expectTypeOf(typed.day).toEqualTypeOf<Date | undefined>();
expectTypeOf(typed.id).toEqualTypeOf<bigint>();
expectTypeOf(typed.tags).toEqualTypeOf<string[]>();
expectTypeOf(typed.other).toEqualTypeOf<string>();

const [named] = await toArray(readCsv('a.csv', { columns: ['a', 'b'], types: { b: 'number' } }));
expectTypeOf(named).toExtend<{ a: string; b: number }>();
expectTypeOf(named).not.toHaveProperty('c');

const schema = z.object({ n: z.coerce.number() });
expectTypeOf(await toArray(readCsv('a.csv', { schema }))).toEqualTypeOf<{ n: number }[]>();

// @ts-expect-error There is no such type.
readCsv('a.csv', { types: { n: 'float' } });

// @ts-expect-error A row is an object or an array.
await writeCsv('a.csv', ['a,b']);

// select closes the type, and a database may give null.
const flights = readCsv('a.csv', { select: ['origin', 'delay'], types: { delay: 'integer' } });
expectTypeOf(await toArray(flights)).toEqualTypeOf<{ origin: string; delay: number }[]>();
const copied = readCsv('a.csv', { select: ['note'], dialect: 'postgres' });
expectTypeOf(await toArray(copied)).toEqualTypeOf<{ note: string | null }[]>();
