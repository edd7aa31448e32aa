import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { loadConfig, loadConfigSync, watchConfig } from './index.ts';

const zod = z.object({ port: z.string().transform(Number) });
const valibot = v.object({ host: v.optional(v.string(), 'localhost') });

expectTypeOf(loadConfig([], { schema: zod })).toEqualTypeOf<Promise<{ port: number }>>();
expectTypeOf(loadConfigSync([], { schema: valibot })).toEqualTypeOf<{ host: string }>();
expectTypeOf(loadConfigSync({ load: () => ({}) })).toEqualTypeOf<Record<string, unknown>>();
for await (const config of watchConfig([], { schema: zod })) {
  expectTypeOf(config).toEqualTypeOf<{ port: number }>();
}
