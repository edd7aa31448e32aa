import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as config from '../index.ts';
import { failure } from '../../../test/support/config-failure.js';

const { fromEnv, fromEnvJson, fromEnvPrefix, fromObject, loadConfigSync, nested, optional } =
  config;

test('process.env is read at each load', () => {
  const name = 'ITERLOOM_TEST_A';
  const sources = [
    optional(fromEnv(name)),
    optional(fromEnvJson(name)),
    fromEnvPrefix('ITERLOOM_TEST'),
  ];
  expect(loadConfigSync(sources)).toEqual({});
  process.env[name] = '{"b": 1}';
  onTestFinished(() => void delete process.env[name]);
  expect(loadConfigSync(sources)).toEqual({ [name]: '{"b": 1}', a: '{"b": 1}', b: 1 });
});

test.for([
  ['', undefined, ''],
  [' 1e3 ', 'number', 1000],
  ['Off', 'boolean', false],
  ['a, b', 'list', ['a', 'b']],
  ['[1]', 'json', [1]],
  ['a:b', (text) => text.split(':'), ['a', 'b']],
])('fromEnv parses %j as %s', ([A, parse, a]) => {
  expect(loadConfigSync(fromEnv('A', { env: { A }, key: 'a', parse }))).toEqual({ a });
});

test('no failure shows the value', async () => {
  const env = { A: 'hunter2-and-a-good-deal-more' };
  const parsers = [JSON.parse, BigInt, Number, (text) => new URL(text), () => undefined, 'number'];
  for (const source of [
    fromEnvJson('A', { env }),
    ...parsers.map((parse) => fromEnv('A', { env, parse })),
  ]) {
    const error = await failure(optional(source));
    expect(error.source).toBe('$A');
    expect(inspect(error, { depth: 9 })).not.toContain('hunter');
  }
  const cause = new Error('too weak');
  const parse = () => {
    throw cause;
  };
  expect((await failure(fromEnv('A', { env, parse }))).cause).toBe(cause);
  expect((await failure(fromEnv('A', { env }), { maxBytes: 5 })).code).toBe('ERR_CONFIG_LIMIT');
  expect(() => loadConfigSync(fromEnv('A', { env, parse: async () => 1 }))).toThrow(/promise/);
});

describe('fromEnvPrefix', () => {
  const layers = (earlier, env, options) => [
    fromObject(earlier),
    fromEnvPrefix('A_', { env, ...options }),
  ];

  test.for([
    [
      { DB: { Host: 'a', x: 1 } },
      { A_db__HOST: 'b', B_X: '1', A_: '1' },
      { DB: { Host: 'b', x: 1 } },
    ],
    [
      { maxSize: 1, 'log-level': 'a' },
      { A_MAX_SIZE: '2', A_LOG_LEVEL: '3' },
      { maxSize: 2, 'log-level': '3' },
    ],
    [
      { a_b: 1, aB: 1, x: 1, X: 1 },
      { A_A_B: '2', A_X: '2' },
      { a_b: 2, aB: 1, x: 1, X: 2 },
    ],
    [
      { a: null },
      { A_A: '1', A_NEW__SUB_KEY: '007', A_B: undefined },
      { a: '1', new: { sub_key: '007' } },
    ],
    [
      { a: true, b: 1n, c: 1 },
      { A_A: '0', A_B: '2', A_C: '9007199254740993' },
      { a: false, b: 2n, c: 9007199254740993n },
    ],
    [{ a: new Date(0) }, { A_A: '2024-02-29' }, { a: new Date('2024-02-29') }],
    [
      { a: [1], b: ['x'], c: [1] },
      { A_A: '2, 3', A_B: '["a,b"]', A_C: '' },
      { a: [2, 3], b: ['a,b'], c: [] },
    ],
    [{ a: { x: 1, y: 1 } }, { A_A__Y: '3', A_A: '{"x": 2, "y": 2}' }, { a: { x: 2, y: 3 } }],
    [{ a: [1, 2] }, { A_A__1: '5', A_A__2: '6' }, { a: [1, 5, 6] }],
    [
      { s: [{ hostName: 'a', port: 1 }] },
      { A_S__0__PORT: '2', A_S__1__HOST_NAME: 'b', A_S__1__PORT: '3' },
      {
        s: [
          { hostName: 'a', port: 2 },
          { hostName: 'b', port: 3 },
        ],
      },
    ],
    [{}, { A_CONSTRUCTOR__PROTOTYPE__X: '1' }, { constructor: { prototype: { x: '1' } } }],
    [{}, { A___PROTO__: '1' }, JSON.parse('{"__proto__": "1"}')],
  ])('overrides: %#', ([earlier, env, expected]) => {
    expect(inspect(loadConfigSync(layers(earlier, env)), { depth: 9 })).toBe(
      inspect(expected, { depth: 9 }),
    );
  });

  test.for([
    [{ a: 1 }, { A_A: 'hunter2' }, /^\$A_A: the value must be a number, as a is in object$/],
    [{ a: 1 }, { A_A: '' }, /a number/],
    [{ a: 1n }, { A_A: '1.5' }, /an integer/],
    [{ a: true }, { A_A: 'maybe' }, /a boolean/],
    [{ a: new Date(0) }, { A_A: '2023-02-30' }, /ISO date/],
    [{ a: [1] }, { A_A: '1,x' }, /a number in each item/],
    [{ a: [{}] }, { A_A: 'x' }, /JSON array/],
    [{ a: {} }, { A_A: 'x' }, /JSON object/],
    [{ a: [1] }, { A_A__5: '1' }, /index up to 1/],
    [{ a: [[1]] }, { A_A__1__0: '1' }, /as a whole/],
    [{ ab: 1, aB: 1 }, { A_AB: '1' }, /ambiguous/],
    [{}, { A_A: '1', A_A__B: '2' }, /conflicts with \$A_A,/],
    [{}, { A_A: '1', A_a: '2' }, /conflicts/],
    [{}, { A_A: 1 }, /not a string/],
    [{}, { [`A_${'A__'.repeat(200)}A`]: '1' }, /maxDepth/],
  ])('refuses: %#', async ([earlier, env, message]) => {
    expect((await failure(layers(earlier, env))).message).toMatch(message);
  });

  test('takes another separator, and a prefix without its underscore', () => {
    const env = { APP_DB_HOST: 'a', APPDATA: 'b' };
    expect(loadConfigSync(fromEnvPrefix('APP', { env, separator: '_' }))).toEqual({
      db: { host: 'a' },
    });
  });

  test('sees the earlier layers from inside combinators', () => {
    const inner = nested(
      'db',
      optional(config.merged([fromEnvPrefix('PG_', { env: { PG_PORT: '2' } })])),
    );
    expect(loadConfigSync([fromObject({ db: { Port: 1 } }), inner])).toEqual({ db: { Port: 2 } });
    expect(loadConfigSync(inner)).toEqual({ db: { port: '2' } });
  });
});
