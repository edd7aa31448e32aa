import { inspect } from 'node:util';
import fc from 'fast-check';
import { stringify as toToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { stringify as toYaml } from 'yaml';
import { start } from '../../../test/support/children.js';
import { sandbox } from '../../../test/support/sandbox.js';
import { explainConfigSync, fromFile, fromText, loadConfig, loadConfigSync } from '../index.ts';
import { failure } from '../../../test/support/config-failure.js';

const at = sandbox();
const read = (text, format, options) => loadConfigSync(fromText(text, format), options);

const DATA = { name: 'café', db: { port: 5432 }, note: 'a\nb' };
const SAMPLES = {
  json: ['// app\n{\n "name": "café",\n "db": { "port": 5432, },\n "note": "a\\nb"\n}\n', DATA],
  yaml: ['# app\nname: café\ndb:\n  port: 5432\nnote: |-\n  a\n  b\n', DATA],
  toml: ['# app\nname = "café"\nnote = """\na\nb"""\n[db]\nport = 5432\n', DATA],
  env: ['# app\nNAME=café\nNOTE="a\nb"\n', { NAME: 'café', NOTE: 'a\nb' }],
};
const SAVED = {
  clean: (text) => text,
  'a BOM': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'Ctrl-Z': (text) => `${text}\x1a`,
  PowerShell: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'bare UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

describe.for(Object.keys(SAMPLES))('%s', (format) => {
  const [text, expected] = SAMPLES[format];

  test.for(Object.keys(SAVED))('reads alike as %s, with or without an extension', async (way) => {
    const bytes = SAVED[way](text);
    expect(await loadConfig(fromFile(at(`a.${format.toUpperCase()}`, bytes)))).toEqual(expected);
    expect(loadConfigSync(fromFile(at('apprc', bytes)))).toEqual(expected);
  });

  test('is empty without a value', () => {
    for (const empty of ['', ' \n\n', '\ufeff', `${text.split('\n')[0]}\n`]) {
      expect([read(empty, format), read(empty)]).toEqual([{}, {}]);
    }
  });

  test('needs to be told of a code page', async () => {
    const path = at(`a.${format}`, Buffer.from(text, 'latin1'));
    const error = await failure(fromFile(path));
    expect(error.message).toContain('encoding option');
    expect(error.line).toBe(format === 'json' ? 3 : 2);
    expect(loadConfigSync(fromFile(path, { encoding: 'windows-1252' }))).toEqual(expected);
  });
});

test('reads back whatever the serializers write', () => {
  const { record } = fc.letrec((tie) => ({
    record: fc.dictionary(fc.string(), tie('value'), { maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 2 },
      fc.string(),
      fc.integer(),
      fc.boolean(),
      fc.array(fc.string()),
      tie('record'),
    ),
  }));
  fc.assert(
    fc.property(
      record.filter((data) => !JSON.stringify(data).includes('"<<"')),
      (data) => {
        expect(read(JSON.stringify(data), 'json')).toEqual(data);
        expect(read(toYaml(data), 'yaml')).toEqual(data);
        expect(read(toToml(data), 'toml')).toEqual(data);
      },
    ),
  );
});

test.for([
  ['json', '{"a": 1,\n "a": 2}', 2, /duplicate key "a", first set on line 1/],
  ['json', '{"a": 1\n"b": 2}', 2, /comma expected/],
  ['json', '{“a”: 1}', 1, /curly quote/],
  ['json', '{"a": "C:\\dir"}', 1, /backslash/],
  ['json', '{"a": 1e999}', 1, /too large/],
  ['json', '{}\n{}', 2, /more text/],
  ['json', '\n[1]', 2, /top level.*array/],
  ['json', 'null', 1, /top level.*null/],
  ['json', '{}\n\0', 2, /control character/],
  ['yaml', 'a:\n  1: x\n  "1": y', 3, /duplicate key "1"/],
  ['yaml', 'just text', 1, /top level.*string/],
  ['yaml', 'a:\n\tb: 1', 2, /Tabs/],
  ['yaml', 'a: 1\n---\nb: 2', 3, /second YAML document/],
  ['yaml', 'a:\n\u00a0\u00a0b: 1', 2, /U\+00A0/],
  ['yaml', 'a: 1\n\ufeffb: 1', 2, /U\+FEFF/],
  ['yaml', 'a:\u00a01\nb: 2', 1, /U\+00A0/],
  ['yaml', 'a:\n  b:\u00a01', 2, /U\+00A0/],
  ['yaml', 'a: 1\u00a0', 1, /U\+00A0/],
  ['yaml', 'a: 1\n]]]', 2, /Unexpected/],
  ['yaml', '```yaml\na: 1\n```', 1, /code fence/],
  ['json', '{"a": NaN}', 1, /no NaN/],
  ['yaml', 'mode: 0755', 1, /leading zero/],
  ['yaml', 'commit: 12e4567', 1, /too large/],
  ['yaml', 'a: !env HOME', 1, /Unresolved tag/],
  ['yaml', 'a: *b', 1, /no anchor/],
  ['yaml', 'a: &a\n  b: *a', 2, /circular/],
  ['yaml', 'a: {{ b }}', 1, /key must be text/],
  ['yaml', 'a:\n  <<: 1', 2, /takes a mapping/],
  ['toml', 'a = 1\na = 2', 2, /duplicate key/],
  ['toml', '\na = hello', 2, /needs quotes/],
  ['toml', 'a = "C:\\dir"', 1, /single quotes/],
  ['toml', 'a = 1\nb = “x”', 2, /curly quote/],
  ['toml', '[a', 1, /key/],
  ['toml', 'a = 2023-02-28\nb = 2023-02-29', 2, /invalid date/],
  ['env', 'A=1\nexport A=2', 2, /duplicate key "A"/],
  ['env', 'A=1\nnonsense\nB=2', 2, /expected NAME=value/],
  ['env', 'A=p#ss', 1, /quote the value/],
  ['env', 'A=#fff', 1, /quote the value/],
  ['env', 'A="open\nB=2', 1, /no closing quote/],
  ['env', 'A="open\nB="2"', 1, /after its closing quote/],
  ['env', 'A=“x”', 1, /curly quote/],
  ['env', 'A="C:\\new"', 1, /Windows path/],
  ['json5', '{a: 1,\n "a": 2}', 2, /duplicate key "a"/],
  ['json5', '{a: 1,\n b: “x”}', 2, /curly quote/],
  ['json5', '{a: 1e999}', 1, /too large/],
  ['json5', '/* open', 1, /end of input/],
  ['ini', '[a]\nb = 1\n[a]\nb = 2', 4, /duplicate key "b"/],
  ['ini', 'a = 1\n[a]', 2, /duplicate key "a"/],
  ['ini', '[a\nb = 1', 1, /expected key = value/],
  ['ini', 'a = 1\n// note: x', 2, /expected key = value/],
  ['ini', 'a = 1\nsome words', 2, /expected key = value/],
  ['ini', 'a = p;ss', 1, /quote the value/],
  ['ini', 'a = #fff', 1, /quote the value/],
  ['ini', 'a = "open', 1, /no closing quote/],
  [undefined, 'a: 1\n// http host: x', 2, /another format/],
  [undefined, 'export default { port: 80 };', 1, /another format/],
  [undefined, 'server { port: 80 }', 1, /another format/],
  [undefined, '; note: x', 1, /another format/],
  [undefined, '<a b="c: d"/>', 1, /another format/],
  [undefined, '{"a": "C:\\dir"}', 1, /as json:/],
  [undefined, '{"a": tru}', 1, /as json/],
  [undefined, 'a = 1\nports = [1, 2', 2, /as toml/],
  [undefined, 'A=1\nA=2', 2, /as env[^]*as toml/],
])('refuses %s %j', async ([format, text, line, message]) => {
  const error = await failure(fromText(text, format));
  expect(error).toMatchObject({ code: 'ERR_CONFIG_INVALID', source: 'text', line });
  expect(error.message).toMatch(new RegExp(`^text:${line}:${error.column}: `));
  expect(error.message).toMatch(message);
});

test.for([
  ['json', '{"a": 9007199254740993, "b": -9007199254740991}'],
  ['json5', '{a: 0x20000000000001, b: -9007199254740991}'],
  ['ini', 'a = 9007199254740993\nb = -9007199254740991'],
  ['yaml', 'a: 0x20000000000001\nb: -9007199254740991'],
  ['toml', 'a = 9_007_199_254_740_993\nb = -9007199254740991'],
])('keeps every digit of an integer in %s', ([format, text]) => {
  expect(read(text, format)).toEqual({ a: 9007199254740993n, b: -9007199254740991 });
});

test.for([
  ['json', '{"__proto__": {"x": 1}}'],
  ['yaml', '<<: {__proto__: {x: 1}}'],
  ['toml', '[__proto__]\nx = 1'],
  ['env', '__proto__=1'],
  ['json5', '{__proto__: {x: 1}}'],
  ['ini', '[__proto__]\nx = 1\n[__proto__.__proto__]\nx[] = 1'],
])('__proto__ is plain data in %s', ([format, text]) => {
  const config = loadConfigSync([fromText(text, format), fromText(text, format)]);
  expect(Object.keys(config)).toEqual(['__proto__']);
  expect([config.x, {}.x]).toEqual([undefined, undefined]);
});

test('YAML merge keys yield to own keys and to earlier bases, and aliases are copies', () => {
  const text = 'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\nd: *a\n';
  const config = loadConfigSync([fromText(text), fromText('d: {x: 9}')]);
  expect(config).toMatchObject({ a: { x: 1 }, c: { x: 3, y: 1, z: 2 }, d: { x: 9, y: 1 } });
  expect(explainConfigSync(fromText(text)).find(({ key }) => key === 'c.z').line).toBe(2);
});

test('YAML keys stay as written, and values follow the declared version', () => {
  const text =
    '---\n1.10: NO\n&k 007: .inf\n"<<": {? a}\nn: &n x\n*n : *k\no: !!omap [a: 1]\n---\n';
  expect(read(text, 'yaml')).toEqual({
    '1.10': 'NO',
    '007': Infinity,
    '<<': { a: null },
    n: 'x',
    x: '007',
    o: [{ a: 1 }],
  });
  expect(read('%YAML 1.1\n---\na: 0755\nb: no', 'yaml')).toEqual({ a: 0o755, b: false });
});

test('a TOML time is a Date only if it has an offset', () => {
  const text = 'a = 2024-02-29T01:00:00+01:00\nb = [2024-02-29, 07:30:00]\nc = "2023-02-30"';
  expect(read(text, 'toml')).toStrictEqual({
    a: new Date('2024-02-29T00:00Z'),
    b: ['2024-02-29', '07:30:00'],
    c: '2023-02-30',
  });
});

test.for([
  ['A= \nB=2', { A: '', B: '2' }],
  ['A=1\n  # c=d\n   \n\texport  B = 2 # e', { A: '1', B: '2' }],
  ['A= # note\nexport=1', { A: '', export: '1' }],
  [`A="{\\"a\\": 1}"\nB='x\\n#y'\nC="x\\ny\\\\n"`, { A: '{"a": 1}', B: 'x\\n#y', C: 'x\ny\\n' }],
  [`A='C:\\dir\\'\nB="C:\\\\new"\nC=" x\\\\ "`, { A: 'C:\\dir\\', B: 'C:\\new', C: ' x\\ ' }],
  ["É=${B}=it's\nB=007", { É: "${B}=it's", B: '007' }],
])('reads .env %j', ([text, expected]) => {
  expect(read(text, 'env')).toEqual(expected);
});

test('knows .env files by name, and lets the option overrule a name', () => {
  expect(loadConfigSync(fromFile(at('.env.local', 'a=1')))).toEqual({ a: '1' });
  expect(loadConfigSync(fromFile(at('a.json', 'a=1'), { format: 'toml' }))).toEqual({ a: 1 });
});

test('a syntax error does not quote the lines around it', async () => {
  for (const text of ['PASS="hunter2\nB', 'a = "hunter2"\nb = x', 'a: hunter2\n b: [']) {
    expect(inspect(await failure(fromText(text)), { depth: 9 })).not.toContain('hunter2');
  }
});

describe('limits', () => {
  const NESTED = {
    json: (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`,
    json5: (depth) => `${'{a:'.repeat(depth)}1${'}'.repeat(depth)}`,
    yaml: (depth) => `a: ${'['.repeat(depth - 1)}1${']'.repeat(depth - 1)}`,
    toml: (depth) => `a = ${'['.repeat(depth - 1)}1${']'.repeat(depth - 1)}`,
  };

  test.for(Object.keys(NESTED))('of depth in %s', async (format) => {
    const source = (depth) => fromText(NESTED[format](depth), format);
    expect(loadConfigSync(source(200))).toHaveProperty('a');
    expect(loadConfigSync(source(300), { maxDepth: 300 })).toHaveProperty('a');
    for (const depth of [201, 100_000]) {
      expect((await failure(source(depth))).message).toMatch(/200; raise maxDepth/);
    }
    expect((await failure(source(20_000), { maxDepth: Infinity })).code).toBe('ERR_CONFIG_LIMIT');
  });

  test('of depth through TOML keys and YAML aliases', async () => {
    expect((await failure(fromText(`${'a.'.repeat(300)}a = 1`))).code).toBe('ERR_CONFIG_LIMIT');
    const aliased = fromText('a: &a [[1]]\nb: [*a]');
    expect((await failure(aliased, { maxDepth: 3 })).line).toBe(2);
  });

  test('of alias expansion, which spares ordinary reuse', async () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    const error = await failure(fromText(`a0: &a0 x\n${levels.join('\n')}`));
    expect(error.message).toContain('maxAliasValues');
    const reuse = fromText(`a: &a {x: 1}\nb: [${'*a, '.repeat(500)}]`);
    expect(loadConfigSync(reuse).b).toHaveLength(500);
    expect((await failure(reuse, { maxAliasValues: 999 })).code).toBe('ERR_CONFIG_LIMIT');
  });

  test('of the heap, which dense YAML would exhaust', async () => {
    const entry = new URL('../../../dist/config/index.js', import.meta.url).href;
    const main = `async (_, fs, entry) => {
      const { fromText, loadConfig } = await import(entry);
      const dense = fromText('a: [' + '1,'.repeat(4e6) + ']');
      await loadConfig(dense).catch((error) => console.log(error.message));
    }`;
    await using child = start(main, entry, ['env', 'NODE_OPTIONS=--max-old-space-size=256']);
    expect(await child.output()).toContain('too much YAML for the heap');
  });

  test('of size, where a source overrules the load', async () => {
    const big = at('big.json', '{}'.padEnd(2 ** 24 + 1));
    expect((await failure(fromFile(big))).message).toContain('16777216 bytes; raise maxBytes');
    expect(loadConfigSync(fromFile(at('a', 'a: é'), { maxBytes: 5 }), { maxBytes: 1 })).toEqual({
      a: 'é',
    });
    expect((await failure(fromText('a: é'), { maxBytes: 4 })).code).toBe('ERR_CONFIG_LIMIT');
  });
});
