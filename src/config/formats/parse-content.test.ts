import fc from 'fast-check';
import ini from 'ini';
import JSON5 from 'json5';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/config-failure.js';
import { sandbox } from '../../../test/support/sandbox.js';
import { explainConfigSync, fromDirectory, fromFile, fromText, loadConfigSync } from '../index.ts';

const at = sandbox();
const read = (name, text, options) => loadConfigSync(fromFile(at(name, text), options));

test.for(['a.js', 'a.MJS', 'a.ts', 'settings.py', '.env.js'])(
  '%s is refused as code, unless it holds only data',
  async (name) => {
    expect((await failure(fromFile(at(name, 'A=f(1)')))).message).toMatch(/is code.*fromObject/);
    expect(read(name, '# web\nPORT = 80')).toEqual({ PORT: 80 });
    expect(read(name, 'A=1', { format: 'env' })).toEqual({ A: '1' });
  },
);

test('a directory refuses code too, but a script of exports is read', async () => {
  expect(read('env.sh', 'export A=1')).toEqual({ A: '1' });
  at('b.js', 'export default { port: 80 };');
  expect((await failure(fromDirectory(at()))).message).toContain('is code');
});

test('a guess keeps unusual keys, and a named format keeps any', () => {
  const keys = ['/api/{id}', 'size (MB)', 'a[0]', "it's", 'http://a/b', '/*', 'node>=20'];
  expect(
    Object.keys(
      read(
        'rc',
        keys
          .map((key) => `${key}: 1`)
          .reverse()
          .join('\n'),
      ),
    ),
  ).toEqual(keys.reverse());
  expect(read('a.yaml', '// a: 1')).toEqual({ '// a': 1 });
});

describe('JSON5', () => {
  test.for(['a.json5', 'rc'])('is read from %s', (name) => {
    const text =
      "{\n  // http host\n  host: 'a', /* b: 1 */\n  n: [+1, .5, 5., -0xA, -Infinity,],\n}";
    expect(read(name, text)).toEqual({ host: 'a', n: [1, 0.5, 5, -10, -Infinity] });
    expect(explainConfigSync(fromFile(at(name))).map(({ line }) => line)).toEqual([3, 4]);
    expect(read(name, '// top\n{a:1}')).toEqual({ a: 1 });
    expect(read(name, '{a:1}')).toEqual({ a: 1 });
    expect(read(name, '// nothing')).toEqual({});
  });

  test('agrees with the json5 package', () => {
    const text = "{\\u0061b: 'x\\\ny\\x41', null: \"//'\", $: NaN}";
    expect(read('a.json5', text)).toEqual(JSON5.parse(text));
    const value = fc
      .jsonValue({ maxDepth: 2 })
      .filter((one) => !/\d{16}/.test(JSON.stringify(one)));
    fc.assert(
      fc.property(fc.dictionary(fc.string(), value, { maxKeys: 4 }), (data) => {
        const written = JSON5.stringify(data, { space: 1 });
        expect(loadConfigSync(fromText(written, 'json5'))).toEqual(JSON5.parse(written));
      }),
    );
  });
});

describe('INI', () => {
  test.for([
    [
      '; note\n[db] ; main\nhost = localhost\nport = 5432 ; why',
      { db: { host: 'localhost', port: 5432 } },
    ],
    [
      '[a.b]\nc: x y\n[a]\nd=007\ne=1.10\nf=true',
      { a: { b: { c: 'x y' }, d: '007', e: '1.10', f: true } },
    ],
    ['[remote "a.b"]\n\turl = git@x:y\n\tbare', { 'remote "a.b"': { url: 'git@x:y', bare: true } }],
    ['[t]\ndeps =\n  a>=1\n  b\nc =', { t: { deps: 'a>=1\nb', c: '' } }],
    ['a[] = x\na[] = "#;" ; z\nb = \'1\'', { a: ['x', '#;'], b: '1' }],
    ['a = \\\\host\\share\nb = "C:\\temp\\new"', { a: '\\\\host\\share', b: 'C:\\temp\\new' }],
    ['[a]\nb = "C:\\temp"', { a: { b: 'C:\\temp' } }],
    ['A=x ; note', { A: 'x' }],
    ['[a]\nb = [1, 2]', { a: { b: [1, 2] } }],
  ])('reads %j', ([text, expected]) => {
    expect(read('a.ini', text)).toEqual(expected);
  });

  test('reads what the ini package writes', () => {
    const data = { a: 'x;y#z', b: ' "q" = ', c: ['d', 'e'], f: { g: { h: 'l1\nl2' } } };
    expect(read('a.ini', ini.stringify(data))).toEqual(data);
  });
});

describe('YAML', () => {
  const SPRING = 'a: {x: 1}\n---\non: dev\na: {y: 2}\n---\non: prod\na: {y: 3}\n---\n';

  test('has its documents merged or picked only on request', async () => {
    expect((await failure(fromText(SPRING))).message).toContain('documents option');
    expect(read('a.yml', SPRING, { documents: 'merge' })).toEqual({
      on: 'prod',
      a: { x: 1, y: 3 },
    });
    const documents = ({ on }, index) => index === 0 || on === 'dev';
    expect(read('a.yml', SPRING, { documents })).toEqual({ on: 'dev', a: { x: 1, y: 2 } });
    expect(() => read('a.yml', SPRING, { documents: async () => true })).toThrow(/promise/);
  });

  test('has its tags read only on request', async () => {
    const text =
      'a: !reset []\nb: !override {y: !twice 2}\nc: !none x\nd: !override [!reset null, 2]';
    expect((await failure(fromText(text))).message).toContain('tags option');
    const tags = {
      '!reset': 'unset',
      '!override': 'replace',
      '!twice': (n) => n + n,
      '!none': () => undefined,
    };
    const layers = [
      fromText('{a: [1], b: {x: 1}, c: 1, d: [1]}'),
      fromText(text, 'yaml', { tags }),
    ];
    expect(loadConfigSync(layers, { arrays: 'concat' })).toStrictEqual({
      b: { y: 4 },
      c: 1,
      d: [2],
    });
    expect((await failure(fromText('a: !other 1', 'yaml', { tags }))).message).toContain('!other');
    const throwing = fromText('\na: !url x', 'yaml', { tags: { '!url': (url) => new URL(url) } });
    expect(await failure(throwing)).toMatchObject({ line: 2, cause: { code: 'ERR_INVALID_URL' } });
    expect(() => fromText('', 'yaml', { tags: { reset: 'unset' } })).toThrow(/"!reset"/);
  });
});

test('format may be a parser, which is given clean text', async () => {
  const format = (text) => Object.fromEntries(text.split('\n').map((line) => line.split(' ')));
  expect(read('a.js', Buffer.from('\ufeffa 1\r\nb 2', 'utf16le'), { format })).toEqual({
    a: '1',
    b: '2',
  });
  expect(await failure(fromText('{', JSON.parse))).toMatchObject({
    code: 'ERR_CONFIG_INVALID',
    cause: { name: 'SyntaxError' },
  });
  expect((await failure(fromText('a', () => undefined))).message).toContain('top level');
});
