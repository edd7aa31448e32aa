import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';
import * as config from '../index.ts';
import { failure } from '../../../test/support/config-failure.js';

const { firstOf, fromDescription, fromDirectory, fromFile, fromObject, fromText } = config;
const { loadConfig, loadConfigSync, merged, nested, optional } = config;
const at = sandbox();
const broken = fromText('a: [', 'yaml', { name: 'broken' });

test('a file is absent, unreadable or read', async () => {
  expect(await loadConfig(fromFile(pathToFileURL(at('a.yml', 'a: 1'))))).toEqual({ a: 1 });
  expect(await failure(fromFile(at('b')))).toMatchObject({
    code: 'ERR_CONFIG_ABSENT',
    source: at('b'),
    cause: { code: 'ENOENT' },
  });
  expect((await failure(optional(fromFile(at())))).message).toContain('use fromDirectory');
  expect((await failure(optional(fromDirectory(at('a.yml'))))).message).toContain('use fromFile');
  expect(loadConfigSync(optional(fromDirectory(at('none'))))).toEqual({});
});

describe('fromDirectory', () => {
  const order = (options) =>
    loadConfigSync(fromDirectory(at(), options), { arrays: 'concat' }).read;
  const write = (names) => names.forEach((name) => at(name, JSON.stringify({ read: [name] })));

  test('reads in natural order, depth first, and only what is meant as settings', () => {
    write([
      '10.json',
      '2.YAML',
      '3/b.conf',
      '3/a.json',
      '.hidden.json',
      '.git/a.json',
      'README.md',
    ]);
    write(['2.YAML~', '#2.YAML#', 'a.json.bak', 'a.json.dpkg-old', 'a.json.example', 'Thumbs.db']);
    expect(order()).toEqual(['2.YAML', '3/a.json', '3/b.conf', '10.json']);
    expect(order({ recursive: false })).toEqual(['2.YAML', '10.json']);
    expect(order({ filter: (path) => path.endsWith('.json') })).toEqual(['3/a.json', '10.json']);
    expect(order({ extensions: ['.yaml'] })).toEqual(['2.YAML']);
  });

  test('reads a ConfigMap once, and does not go round a loop of links', () => {
    write(['..2024_01/a.json', '..2024_01/sub/b.json']);
    symlinkSync('..2024_01', at('..data'));
    symlinkSync('..data/a.json', at('a.json'));
    symlinkSync('..data/sub', at('sub'));
    symlinkSync('.', at('loop'));
    expect(order()).toEqual(['..2024_01/a.json', '..2024_01/sub/b.json']);
  });

  test('is not absent because a link in it is broken', async () => {
    write(['a.json']);
    symlinkSync('gone', at('b.json'));
    expect((await failure(optional(fromDirectory(at())))).message).toMatch(/broken link.*b\.json/);
    expect(order({ onFail: 'skip' })).toEqual(['a.json']);
  });

  test('names the file at fault, and is empty without files', async () => {
    mkdirSync(at('empty'));
    expect(await loadConfig(nested('a', fromDirectory(at('empty'))))).toEqual({ a: {} });
    const path = at('sub/bad.toml', '\nx');
    expect(await failure(fromDirectory(at()))).toMatchObject({ source: path, line: 2 });
  });
});

describe('combinators', () => {
  test('firstOf reads no further than it must, and warns of a broken source', async () => {
    const unread = { load: () => expect.unreachable() };
    const warning = once(process, 'warning');
    const source = firstOf([fromFile(at('none')), broken, fromObject({ a: 1 }), unread]);
    expect(await loadConfig(source)).toEqual({ a: 1 });
    expect((await warning)[0].source).toBe('broken');
  });

  test('firstOf lists every attempt, and is absent only if each is', async () => {
    const error = await failure(optional(firstOf(fromFile(at('none')), broken)));
    expect(error.attempts.map(({ source }) => source)).toEqual([at('none'), 'broken']);
    expect(error.message).toMatch(/none: no such file\n {2}- broken:1:\d+: invalid YAML/);
    expect(await loadConfig(optional(firstOf(fromFile(at('a')), fromFile(at('b')))))).toEqual({});
  });

  test('what is skipped is reported, unless it is absent', async () => {
    const skipped = [];
    const sources = [
      optional(broken, { ignoreInvalid: true }),
      merged([broken, fromFile(at('none')), fromObject({ a: 1 })], { onFail: 'skip' }),
    ];
    expect(await loadConfig(sources, { onSkip: (e) => skipped.push(e.source) })).toEqual({ a: 1 });
    expect(skipped).toEqual(['broken', 'broken']);
    expect((await failure(merged([broken, broken], { onFail: 'skip' }))).attempts).toHaveLength(2);
  });
});

describe('fromDescription', () => {
  test('builds every type', async () => {
    const unset = 'ITERLOOM_TEST_UNSET';
    const fallbacks = [
      { type: 'env', name: unset, parse: 'number' },
      { type: 'envJson', name: unset },
      { type: 'text', text: 'c = 3', format: 'toml' },
    ];
    const description = [
      { type: 'object', data: { a: 1 } },
      { type: 'nested', key: ['x.y'], source: { type: 'file', path: at('d/b.yaml', 'b: 2') } },
      { type: 'merged', sources: [{ type: 'directory', path: at('d'), recursive: false }] },
      {
        type: 'firstOf',
        sources: [...fallbacks, { type: 'http', url: 'http://127.0.0.1/unread' }],
      },
      { type: 'optional', source: { type: 'envPrefix', prefix: unset } },
      { type: 'mine', d: 4 },
    ];
    const source = fromDescription(description, { types: { mine: fromObject } });
    expect(loadConfigSync(source)).toEqual({ a: 1, 'x.y': { b: 2 }, b: 2, c: 3, d: 4 });
  });

  const circular = [];
  circular.push(circular);
  test.for([
    [[{ type: 'constructor' }], /^description\[0\]: unknown type "constructor"/],
    [
      { type: 'optional', source: { type: 'file' } },
      /^description.source: file needs the field "path"/,
    ],
    [{ type: 'file', path: 'a', fromat: 'json' }, /no field "fromat"/],
    [{ type: 'env', name: 'A', parse: 'x => x' }, /parse must be/],
    [{ type: 'merged', sources: {} }, /expected an array/],
    ['a.yaml', /expected an object/],
    [circular, /depth of 200/],
  ])('refuses a bad description: %#', ([data, message]) => {
    expect(() => fromDescription(data)).toThrow(config.ConfigError);
    expect(() => fromDescription(data)).toThrow(message);
  });
});
