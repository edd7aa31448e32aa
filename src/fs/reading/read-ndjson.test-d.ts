import { type AsyncLazyIterator, readNdjson, type ReadNdjsonOptions } from 'iterloom/fs';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const options: ReadNdjsonOptions;

expectTypeOf(readNdjson('a', options)).toEqualTypeOf<AsyncLazyIterator<unknown>>();
expectTypeOf(readNdjson<string>('a', options)).toEqualTypeOf<AsyncLazyIterator<string>>();
expectTypeOf(readNdjson('a', { parse: z.number() })).toEqualTypeOf<AsyncLazyIterator<number>>();
expectTypeOf(readNdjson('a', { parse: async (text) => text.length })).toEqualTypeOf<
  AsyncLazyIterator<number>
>();
