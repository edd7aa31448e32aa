import fc from 'fast-check';
import { toArray } from 'iterloom';
import { walkFiles, walkFilesSync } from 'iterloom/fs';
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';
import { entryTest } from './entry-matcher.ts';

const at = sandbox();
const TREE = ['.hidden', 'a.ts', 'b/c.md', 'b/d/e.ts', 'b.ts', 'skip/f.ts'];
const plant = (paths = TREE) => paths.forEach((path) => at(path, ''));

describe.for([
  ['walkFiles', walkFiles],
  ['walkFilesSync', walkFilesSync],
])('%s', ([name, walk]) => {
  const list = async (options, root = at()) => toArray(walk(root, { relative: true, ...options }));

  test('goes depth first by name, with paths that start with the root', async () => {
    plant();
    for (const root of [at(), `${at()}/`, pathToFileURL(at())]) {
      expect(await list({ relative: false }, root)).toEqual(TREE.map((path) => at(path)));
    }
    expect((await list({ sort: false })).sort()).toEqual(TREE.toSorted());
  });

  test.for([
    [{ match: '*.ts', prune: 'skip' }, ['a.ts', 'b/d/e.ts', 'b.ts']],
    [{ match: /\.ts$/g, prune: [/^s/, 'd'] }, ['a.ts', 'b.ts']],
    [
      { match: (path, entry) => entry.depth === 2 && path.endsWith(entry.relativePath) },
      ['b/c.md', 'skip/f.ts'],
    ],
    [{ maxDepth: 0 }, []],
    [{ maxDepth: 1, directories: true, prune: 'skip' }, ['.hidden', 'a.ts', 'b', 'b.ts']],
    [{ directories: true, match: (_, entry) => entry.isDirectory }, ['b', 'b/d', 'skip']],
  ])('selects (%#)', async ([options, expected]) => {
    plant();
    expect(await list(options)).toEqual(expected);
  });

  test.for([
    ['*.{ts,md}', ['a.ts', 'b/c.md', 'b/d/e.ts', 'b.ts', 'skip/f.ts']],
    ['[a-c].[jt]s', ['a.ts', 'b.ts']],
    ['[!a-e].ts', ['skip/f.ts']],
    ['b/**/*.{ts,md}', ['b/c.md', 'b/d/e.ts']],
    ['./*.ts', ['a.ts', 'b.ts']],
    ['*/*', ['b/c.md', 'skip/f.ts']],
    ['**/*den', ['.hidden']],
    ['!(*.ts)', ['.hidden', 'b/c.md']],
    [
      ['**/*.ts', '!b/**', '!a.*'],
      ['b.ts', 'skip/f.ts'],
    ],
  ])('matches the glob %j', async ([match, expected]) => {
    plant();
    expect(await list({ match })).toEqual(expected);
  });

  test('prunes by glob', async () => {
    plant();
    expect(await list({ prune: ['b/d', '**/skip/**'] })).toEqual([
      '.hidden',
      'a.ts',
      'b/c.md',
      'b.ts',
    ]);
    expect(await list({ prune: ['{b,c}/', 'skip/'] })).toEqual(['.hidden', 'a.ts', 'b.ts']);
  });

  test('finds a name that is spelled out, whatever signs it has', async () => {
    const names = ['!old', '(app)/[id].tsx', 'a (1).txt', 'a 1.txt', 'c++.md', '{x}.md'];
    plant(names);
    for (const match of names) expect(await list({ match })).toEqual([match]);
    expect(await list({ match: '[id].tsx' })).toEqual(['(app)/[id].tsx']);
    expect(await list({ match: '* (1).{txt,md}' })).toEqual(['a (1).txt']);
  });

  test('asks once about each of many directories', async () => {
    const paths = Array.from({ length: 40 }, (_, index) => `${index + 10}/x/file`);
    plant(paths);
    const asked = [];
    const prune = (_, { relativePath, name }) => asked.push(relativePath) && name % 2 === 1;
    expect(await list({ prune })).toEqual(paths.filter((_, index) => index % 2 === 0));
    expect([asked.length, new Set(asked).size]).toEqual([60, 60]);
  });

  test('names a root that is missing, and a directory that it cannot spell', async () => {
    await expect(list({}, at('none'))).rejects.toMatchObject({ code: 'ENOENT', path: at('none') });
    if (process.platform !== 'linux') return;
    fs.mkdirSync(Buffer.concat([Buffer.from(at('caf')), Buffer.of(0xe9)]));
    await expect(list()).rejects.toMatchObject({ code: 'EILSEQ', path: at('caf\ufffd') });
  });

  test('looks no further ahead than it has come', async () => {
    plant(Array.from({ length: 40 }, (_, index) => `${index + 10}/file`));
    let asked = 0;
    for await (const path of walk(at(), { prune: () => ++asked < 0 })) {
      if (path === at('12/file')) break;
    }
    expect(asked).toBeLessThanOrEqual(6);
  });

  test('sorts by code unit, which is not the order of bytes', async () => {
    plant(['\uff5e', '😀']);
    expect(await list()).toEqual(['😀', '\uff5e']);
  });

  test('follows links only when asked, and never round a loop', async () => {
    plant(['d/file']);
    for (const [link, to] of Object.entries({
      alias: 'd',
      'd/up': '..',
      gone: 'none',
      self: 'self',
      short: 'd/file',
    })) {
      fs.symlinkSync(to, at(link));
    }
    const files = ['d/file', 'gone', 'self', 'short'];
    expect(await list()).toEqual(files);
    expect(await list({ followSymlinks: true })).toEqual(['alias/file', ...files]);
  });

  test('directories that all link to each other take no factorial time', async () => {
    const names = [...'abcdefghijkl'];
    plant(names.map((one) => `${one}/${one}.txt`));
    for (const from of names)
      for (const to of names) fs.symlinkSync(`../${to}`, at(`${from}/${to}`));
    const found = await list({ followSymlinks: true });
    expect(found.length).toBeLessThanOrEqual(12 + 12 * 12);
    expect(found).toEqual(expect.arrayContaining(names.map((one) => `${one}/${one}.txt`)));
  });

  test('passes over a directory that vanishes, and reports one that cannot be read', async () => {
    plant(['a/1', 'b/2', 'c/3']);
    const prune = (path, { name }) => {
      if (name !== 'c') fs.rmSync(path, { recursive: true });
      if (name === 'b') fs.symlinkSync('b', path);
    };
    const errors = [];
    const onError = (error, path) => errors.push([error.code, path]);
    expect(await list({ prune, onError })).toEqual(['c/3']);
    expect(errors).toEqual([['ELOOP', at('b')]]);
    await expect(list({}, at('none'))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('reads nothing until pulled, and stops on abort', async () => {
    const controller = new AbortController();
    const files = walk(at('later'), { signal: controller.signal });
    plant(['later/a', 'later/b']);
    expect((await files.next()).value).toBe(at('later/a'));
    controller.abort('why');
    await expect((async () => files.next())()).rejects.toBe('why');
  });

  test('refuses bad arguments', async () => {
    expect(() => walk(at(), { match: 5 })).toThrow(`${name}: match must be a glob`);
    expect(() => walk(at(), { maxDepth: -1 })).toThrow(RangeError);
    expect(() => walk(at(), { sort: () => 0 })).toThrow(/sort must be/);
    plant();
    await expect(list({ match: async () => false })).rejects.toThrow(/must not return a promise/);
  });
});

test('closing ends a pending read', async () => {
  plant();
  const files = walkFiles(at());
  const [pending] = await Promise.all([files.next(), files.return()]);
  expect(pending.done).toBe(true);
});

test('wildcards agree with the RegExp that they stand for', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  const property = fc.property(
    text('a', 'b', '😀', '*', '?'),
    text('a', 'b', '😀'),
    (pattern, name) => {
      const regExp = new RegExp(`^${pattern.replaceAll('*', '.*').replaceAll('?', '.')}$`, 'u');
      return entryTest('f', 'match', pattern)('', { name }) === regExp.test(name);
    },
  );
  fc.assert(property, { numRuns: 3000 });
});
