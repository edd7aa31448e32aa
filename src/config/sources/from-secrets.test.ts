import { symlinkSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure } from '../../../test/support/config-failure.js';
import { sandbox } from '../../../test/support/sandbox.js';
import {
  explainConfigSync,
  fromDirectory,
  fromSecrets,
  loadConfigSync,
  optional,
} from '../index.ts';

const at = sandbox();

test.for([
  ['DB_PASSWORD', 'c2VjcmV0cGFzcw=='],
  ['db', 'c2VjcmV0cGFzczE=\n'],
  ['db', 'c2VjcmV0'],
  ['db', '!c2VjcmV0'],
  ['db-password', 'c2VjcmV0=1'],
  ['API_TOKEN', '#c2VjcmV0'],
])('fromDirectory refuses %s holding %j, and does not show it', async ([name, text]) => {
  at(name, text);
  const error = await failure(fromDirectory(at()));
  expect(error.message).toContain('fromSecrets');
  expect(inspect(error, { depth: 9 })).not.toContain('c2Vj');
});

test('fromDirectory reads short files of settings', () => {
  at('10-port', 'port=80');
  at('20-quiet', 'VERBOSE=');
  at('api-key', 'API_KEY=abc');
  expect(loadConfigSync(fromDirectory(at()))).toEqual({ port: 80, VERBOSE: '', API_KEY: 'abc' });
});

test('reads a Secret mount as a key for each file', () => {
  const files = {
    DB_PASSWORD: 'c2VjcmV0cGFzcw==',
    '.htpasswd': ' a\r\nb \r\n',
    store: Buffer.of(0xfe, 1),
    ['__proto__']: Buffer.from('\ufeff1', 'utf16le'),
  };
  symlinkSync('..1', at('..data'));
  for (const [name, content] of Object.entries(files)) {
    at(`..1/${name}`, content);
    symlinkSync(`..data/${name}`, at(name));
  }
  const entries = explainConfigSync(fromSecrets(at()));
  expect(
    Object.fromEntries(entries.map(({ key, path, value }) => [path[0] ?? key, value])),
  ).toEqual({
    DB_PASSWORD: 'c2VjcmV0cGFzcw==',
    '.htpasswd': ' a\r\nb ',
    store: Uint8Array.of(0xfe, 1),
    ['__proto__']: '1',
  });
  expect(entries.map(({ sensitive }) => sensitive)).toEqual([true, true, true, true]);
});

test('takes spelling and type from the schema, and reads subdirectories on request', async () => {
  at('db/MAX_SIZE', '5\n');
  expect(loadConfigSync(fromSecrets(at()))).toEqual({});
  const source = fromSecrets(at(), { recursive: true });
  const schema = z.object({ db: z.object({ maxSize: z.number() }) });
  expect(loadConfigSync(source, { schema })).toEqual({ db: { maxSize: 5 } });
  expect((await failure(source, { maxBytes: 1 })).code).toBe('ERR_CONFIG_LIMIT');
  at('db/max-size', '6');
  expect((await failure(source, { schema })).message).toContain('conflicts');
});

test('is absent without its directory, but not for a broken link', async () => {
  expect(loadConfigSync(optional(fromSecrets(at('none'))))).toEqual({});
  symlinkSync('gone', at('a'));
  expect((await failure(optional(fromSecrets(at())))).message).toContain('broken link');
});
