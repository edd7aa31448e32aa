import { setStrict } from 'iterloom';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { failure } from '../../test/support/config-failure.js';
import {
  fromDescription,
  fromEnv,
  fromEnvJson,
  fromEnvPrefix,
  fromObject,
  loadConfig,
  loadConfigSync,
  nested,
  optional,
} from './index.ts';

const load = (schema, env, earlier = {}) =>
  loadConfigSync([fromObject(earlier), fromEnvPrefix('A_', { env })], { schema });

test('the schema gives spelling and type', () => {
  const schema = z.object({ logLevel: z.string().default('info'), port: z.number() });
  expect(load(schema, { A_LOG_LEVEL: 'debug', A_PORT: '80' })).toEqual({
    logLevel: 'debug',
    port: 80,
  });
});

const nestedLists = z.lazy(() => z.array(z.union([z.number(), nestedLists])));

test.for([
  [z.int().optional(), '8', 8],
  [z.boolean().default(true), 'off', false],
  [z.coerce.boolean(), 'false', false],
  [z.coerce.number(), '0x10', 16],
  [z.stringbool(), 'yes', true],
  [z.bigint(), '8', 8n],
  [z.date(), '2024-02-29', new Date('2024-02-29')],
  [z.number().nullable(), 'null', null],
  [z.string().nullable(), '007', '007'],
  [z.union([z.string(), z.number()]), '8', '8'],
  [z.union([z.literal('auto'), z.number()]), '8', 8],
  [z.union([z.literal('auto'), z.number()]), 'auto', 'auto'],
  [z.literal([1, 2]), '2', 2],
  [z.array(z.number()), '1, 2', [1, 2]],
  [z.tuple([z.string(), z.number()]), '1,2', ['1', 2]],
  [nestedLists, '1,2', [1, 2]],
  [z.object({ a: z.number() }), '{"a": 1}', { a: 1 }],
  [z.string().transform((text) => text.length), '80', 2],
  [z.preprocess((text) => text === 'true', z.boolean()).optional(), 'true', true],
  [z.preprocess((text) => text.split(';'), z.array(z.string())).default([]), 'a;b', ['a', 'b']],
  [z.preprocess((text) => text === '1', z.boolean().meta({ id: 'flag' })), '1', true],
])('reads a variable as its type: %#', ([type, text, myKey]) => {
  const schema = z.object({ myKey: type, other: z.custom().optional() });
  expect(load(schema, { A_MY_KEY: text })).toEqual({ myKey });
});

test('follows lists, records, unions, references and nested sources', () => {
  const server = z.object({ hostName: z.string(), port: z.number() }).meta({ id: 'server' });
  const schema = z.object({
    servers: z.array(server),
    pair: z.tuple([z.number(), z.string()]),
    limits: z.record(z.string(), z.number()),
    store: z.union([z.object({ maxSize: z.number() }), server]),
  });
  const env = {
    A_SERVERS__0__HOST_NAME: 'a',
    A_SERVERS__0__PORT: '1',
    A_PAIR__0: '1',
    A_PAIR__1: '2',
    A_LIMITS__X: '2',
    A_STORE__MAX_SIZE: '3',
  };
  expect(load(schema, env)).toEqual({
    servers: [{ hostName: 'a', port: 1 }],
    pair: [1, '2'],
    limits: { x: 2 },
    store: { maxSize: 3 },
  });
  const inner = nested('db', fromEnvPrefix('A_SERVERS__0__', { env }));
  expect(loadConfigSync(inner, { schema: z.object({ db: server }) })).toEqual({
    db: { hostName: 'a', port: 1 },
  });
});

test('an earlier layer comes first, unless it has no type to give', () => {
  const schema = z.object({ a: z.any(), b: z.number(), c: z.array(z.number()) });
  expect(load(schema, { A_A: '1', A_B: '2', A_C: '3' }, { a: 0, b: null, c: [] })).toEqual({
    a: 1,
    b: 2,
    c: [3],
  });
});

test('text that fits no type is reported by the schema', async () => {
  const schema = z.object({ port: z.number() });
  const error = await failure(fromEnvPrefix('A_', { env: { A_PORT: 'hunter2' } }), { schema });
  expect(error.issues).toMatchObject([{ key: 'port', source: '$A_PORT' }]);
  expect(error.message).not.toContain('hunter2');
});

test('warns of the variables that the schema drops, and of no others', async () => {
  const warnings = [];
  const listen = ({ code, message }) =>
    code === 'ITERLOOM_UNUSED_VARIABLE' && warnings.push(message);
  process.on('warning', listen);
  onTestFinished(() => void process.off('warning', listen));
  const env = { A_HOST: 'here', A_PROT: 'hunter2', A_JSON: '{"extra": 1}' };
  const sources = [fromEnvJson('A_JSON', { env }), fromEnvPrefix('A_', { env })];
  const rename = ({ host }) => ({ name: host });
  await loadConfig(sources, { schema: z.object({ host: z.string() }).transform(rename) });
  await loadConfig(sources, {
    schema: v.pipe(v.object({ host: v.string() }), v.transform(rename)),
  });
  await loadConfig(sources, { schema: z.looseObject({}) });
  await new Promise(setImmediate);
  const expected = expect.stringMatching(/names:\n {2}- \$A_PROT sets prot$/);
  expect(warnings).toEqual([expected, expected]);
});

test('emptyIsUnset leaves the earlier value', () => {
  const options = { env: { A_A: '' }, emptyIsUnset: true };
  const sources = [
    fromObject({ a: 1 }),
    fromEnvPrefix('A_', options),
    optional(fromEnv('A_A', options)),
  ];
  expect(loadConfigSync(sources)).toEqual({ a: 1 });
});

test('strict mode sees only the options that the user wrote', () => {
  setStrict(true);
  onTestFinished(() => setStrict(false));
  const description = [
    { type: 'object', data: { a: 1 } },
    { type: 'merged', sources: [{ type: 'text', text: 'b: 2', format: 'yaml', expand: true }] },
    { type: 'optional', source: { type: 'secrets', path: 'no-such-directory' } },
  ];
  expect(loadConfigSync(fromDescription(description))).toEqual({ a: 1, b: 2 });
  expect(() => fromEnvPrefix('A_', { emptyIsUnsett: true })).toThrow(/emptyIsUnset"/);
});
