import { inspect } from 'node:util';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { deepMerge } from '../collections/deep-merge.ts';
import * as config from './index.ts';
import { failure } from '../../test/support/config-failure.js';

const { explainConfig, explainConfigSync, fromEnvPrefix, fromObject, fromText } = config;
const { loadConfig, loadConfigSync, merged, nested, optional } = config;
const file = (name, text) => fromText(text, undefined, { name });

test('merges as deepMerge does, however the layers are grouped', () => {
  const { record } = fc.letrec((tie) => ({
    record: fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), tie('value'), {
      noNullPrototype: true,
    }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.nat(3),
      fc.constant(null),
      fc.array(fc.nat(3)),
      tie('record'),
    ),
  }));
  fc.assert(
    fc.property(fc.array(record), fc.constantFrom('replace', 'concat'), (layers, arrays) => {
      const expected = layers.reduce((a, b) => deepMerge(a, b, { arrays }), {});
      const sources = layers.map((layer) => fromObject(layer));
      const grouped = [...sources.slice(0, 1), merged(sources.slice(1))];
      expect(JSON.stringify(loadConfigSync(grouped, { arrays }))).toBe(JSON.stringify(expected));
    }),
  );
});

test('gives fresh data, keeps class instances and refuses cycles', async () => {
  const data = { list: [{ a: 1 }], date: new Date(0), url: new URL('file:///a') };
  const loaded = await loadConfig(fromObject(data));
  expect(loaded).toEqual(data);
  expect(loaded.list[0]).not.toBe(data.list[0]);
  expect(loaded.date).not.toBe(data.date);
  expect(loaded.url).toBe(data.url);
  data.list.push(data);
  expect((await failure(fromObject(data))).message).toBe('object: the data is circular');
  expect((await failure(fromObject(new Map()))).message).toMatch(/top level.*map/);
});

describe('schemas', () => {
  const SCHEMAS = {
    zod: z.object({
      port: z.number(),
      hosts: z.array(z.string()),
      user: z.string(),
      mode: z.enum(['a']),
    }),
    valibot: v.object({
      port: v.number(),
      hosts: v.array(v.string()),
      user: v.string(),
      mode: v.pipe(
        v.string(),
        v.transform((text) => text.slice(1)),
        v.picklist(['a']),
      ),
    }),
  };

  test.for(Object.keys(SCHEMAS))(
    '%s names every bad key and its source, but no secret',
    async (name) => {
      const env = { A_PORT: 'hunter2', A_MODE: 'swordfish' };
      const sources = [file('a.yaml', 'hosts:\n  - a\n  - 5'), fromEnvPrefix('A_', { env })];
      const error = await failure(sources, { schema: SCHEMAS[name] });
      expect(error.issues.map(({ key, source, line }) => [key, source, line])).toEqual([
        ['port', '$A_PORT', undefined],
        ['hosts[1]', 'a.yaml', 3],
        ['user', undefined, undefined],
        ['mode', '$A_MODE', undefined],
      ]);
      expect(error.message).toMatch(
        /hosts\[1\]: .*\(set by a.yaml:3:5\)\n.*user: .*not set by any/,
      );
      expect(inspect(error, { showHidden: true, depth: 9 })).not.toMatch(/hunter2|wordfish/);
    },
  );

  test('hide values in custom messages and in what they throw', async () => {
    const source = fromText('PIN=42\nKEY=hunter2', 'env');
    const quoting = z.any().superRefine((data, context) => {
      context.addIssue({ code: 'custom', message: `${data.KEY}${data.KEY}, ${data.PIN} of 420` });
    });
    expect((await failure(source, { schema: quoting })).issues[0].message).toBe(
      '[hidden], [hidden] of 420',
    );
    const throwing = z.any().transform((data) => JSON.parse(data.KEY));
    const error = await failure(source, { schema: throwing });
    expect(error.message).toMatch(/^schema: it threw: SyntaxError/);
    expect(inspect(error)).not.toContain('hunter2');
  });

  test('trace each unknown key to its source', async () => {
    const error = await failure([file('a', 'x: 1'), file('b', 'y: 1')], {
      schema: z.strictObject({}),
    });
    expect(error.issues).toMatchObject([
      { key: 'x', source: 'a' },
      { key: 'y', source: 'b' },
    ]);
  });

  test('give their output, and may be async only in an async load', async () => {
    const schema = v.pipeAsync(
      v.object({ a: v.optional(v.number(), 1) }),
      v.checkAsync(async () => true),
    );
    expect(await loadConfig([], { schema })).toEqual({ a: 1 });
    expect(() => loadConfigSync([], { schema })).toThrow(/async.*use loadConfig/);
  });
});

describe('explanations', () => {
  const brief = ({ key, value, source, line }) => [key, value, source, line];

  test('give the place of each value, and all that it overrode', async () => {
    const [port, dotted] = await explainConfig([
      file('a.toml', 'db.port = 1\n"x.y" = {}'),
      nested('db', file('b.json', '{\n"port": 2}')),
      fromEnvPrefix('A_', { env: { A_DB__PORT: '3' } }),
    ]);
    expect(port).toMatchObject({
      path: ['db', 'port'],
      value: 3,
      source: '$A_DB__PORT',
      sensitive: true,
    });
    expect(port.overrides.map(brief)).toEqual([
      ['db.port', 2, 'b.json', 2],
      ['db.port', 1, 'a.toml', undefined],
    ]);
    expect(dotted).toMatchObject({ key: '["x.y"]', value: {}, overrides: [], sensitive: false });
    expect(explainConfigSync([])).toEqual([]);
  });

  test('follow a change of shape', () => {
    const layers = [file('a', 'db: {x: 1}'), file('b', 'db: off'), file('c', 'db: {y: 2}')];
    const [entry, ...rest] = explainConfigSync(layers);
    expect([entry.key, rest]).toEqual(['db.y', []]);
    expect(entry.overrides.map(brief)).toEqual([
      ['db', 'off', 'b', 1],
      ['db.x', 1, 'a', 1],
    ]);
  });

  test('split an array only if its items have several sources', () => {
    const layers = [file('a', 'x: [1]'), file('b', 'x: [2]')];
    expect(explainConfigSync(layers).map(brief)).toEqual([['x', [2], 'b', 1]]);
    expect(explainConfigSync(layers, { arrays: 'concat' }).map(brief)).toEqual([
      ['x[0]', 1, 'a', 1],
      ['x[1]', 2, 'b', 1],
    ]);
  });
});

describe("users' own sources", () => {
  test('see the earlier layers, and may wrap one of ours in either mode', async () => {
    class Doubler {
      load = ({ earlier }) => ({ b: earlier.a * 2 });
    }
    const wrapper = { load: (context) => fromEnvPrefix('A_', { env: { A_A: '5' } }).load(context) };
    const sources = [fromObject({ a: 1 }), wrapper, new Doubler()];
    expect(loadConfigSync(sources)).toEqual({ a: 5, b: 10 });
    expect((await explainConfig(sources)).map(brief)).toEqual([
      [5, 'custom source'],
      [10, 'Doubler'],
    ]);
    function brief({ value, source }) {
      return [value, source];
    }
  });

  test('are absent when they give nothing, and their errors are wrapped', async () => {
    const missing = { load: () => Promise.reject(Object.assign(new Error(), { code: 'ENOENT' })) };
    expect(await loadConfig([optional({ load() {} }), optional(missing)])).toEqual({});
    const cause = new Error('sealed');
    const error = await failure(optional({ name: 'vault', load: () => Promise.reject(cause) }));
    expect(error).toMatchObject({ message: 'vault: sealed', cause, code: 'ERR_CONFIG_UNREADABLE' });
  });

  test.for([undefined, null])('may fail with %s for a reason', async (reason) => {
    const error = await failure({ name: 'vault', load: () => Promise.reject(reason) });
    expect(error).toMatchObject({ message: `vault: ${reason}`, code: 'ERR_CONFIG_UNREADABLE' });
  });

  test('cannot be async in a sync load, whatever is forgiven', () => {
    const source = optional({ load: () => Promise.reject(new Error()) }, { ignoreInvalid: true });
    expect(() => loadConfigSync(source)).toThrow(/use loadConfig/);
  });

  test('cannot hold up an abort', async () => {
    const controller = new AbortController();
    const stuck = optional({ load: () => new Promise(() => {}) }, { ignoreInvalid: true });
    const loading = loadConfig(stuck, { signal: controller.signal });
    controller.abort('enough');
    await expect(loading).rejects.toBe('enough');
  });
});

test.for([
  [() => loadConfig(['a.yaml']), /sources\[0\] must be a source/],
  [() => loadConfig([], z.object({})), /as \{ schema \}/],
  [() => loadConfig([], { schema: {} }), /Standard Schema/],
  [() => loadConfig([], { arrays: 'merge' }), /arrays must be/],
  [() => loadConfig([], { maxDepth: 0 }), /maxDepth must be/],
  [() => loadConfig([], { signal: 1 }), /AbortSignal/],
  [() => fromObject(null), /data must be/],
  [() => fromText(1), /text must be/],
  [() => fromText('', 'xml'), /format must be/],
  [() => nested('a..b', fromObject({})), /key must be/],
  [() => optional(fromObject({}), { ignoreInvalid: 1 }), /boolean/],
  [() => merged([], { onFail: 'ignore' }), /onFail must be/],
  [() => config.firstOf(), /empty/],
  [() => config.fromFile('a', { encoding: 'klingon' }), /encoding/],
  [() => config.fromDirectory('a', { recursive: 1 }), /recursive/],
  [() => config.fromDirectory('a', { extensions: '.a' }), /extensions/],
  [() => config.fromEnv(''), /name must be/],
  [() => config.fromEnvJson('A', { env: 'A=1' }), /env must be/],
  [() => fromEnvPrefix(), /prefix must be/],
  [() => fromEnvPrefix('A', { separator: '' }), /separator/],
  [() => config.watchConfig([], { pollInterval: 0 }), /pollInterval/],
])('refuses a bad argument at the call: %#', ([call, message]) => {
  expect(call).toThrow(message);
});
