import {
  ancestors,
  Directory,
  File,
  findUp,
  findUpSync,
  inDirectory,
  listDirectory,
  makeNumberedDirectory,
  maxSuffix,
} from 'iterloom/fs';
import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { tick } from '../../../test/support/spy.ts';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

test.for([findUp, async (...args) => findUpSync(...args)])(
  'findUp finds the nearest (%#)',
  async (find) => {
    at('marker', '');
    at('a/other', '');
    at('a/b/marker/inner', '');
    const options = { from: at('a/b'), stopAt: at() };
    expect(await find('marker', options)).toBe(at('a/b/marker'));
    expect(await find('marker', { ...options, type: 'file' })).toBe(at('marker'));
    expect(await find(['marker', 'other'], { ...options, type: 'file' })).toBe(at('a/other'));
    expect(await find('marker', { from: at('a'), stopAt: at('a') })).toBeUndefined();
    expect(await find((directory) => directory === '/', { from: at() })).toBe('/');
    expect(await find(() => false)).toBeUndefined();
    await expect(find(3)).rejects.toThrow(/target must be/);
  },
);

test('only findUp awaits its test', async () => {
  expect(await findUp(async (directory) => directory === at(), { from: at('a') })).toBe(at());
  expect(() => findUpSync(async () => false)).toThrow(/promise/);
  expect([...ancestors('/')]).toEqual(['/']);
});

test('listDirectory has a default only for what is no directory', async () => {
  expect(await listDirectory(at('file', ''), { default: undefined })).toBeUndefined();
  await expect(listDirectory(at('none'))).rejects.toMatchObject({ code: 'ENOENT' });
  fs.symlinkSync('loop', at('loop'));
  await expect(listDirectory(at('loop'), { default: [] })).rejects.toMatchObject({ code: 'ELOOP' });
});

test('numbers go above every suffix, and racing callers each get one', async () => {
  expect(await maxSuffix(at(), 'r.')).toBeUndefined();
  for (const name of ['r.007', 'r.3', 'r.9x', 'rx99', 'r.']) at(name, '');
  expect(await maxSuffix(at(), 'r.')).toBe(7);
  const made = await Promise.all([1, 2, 3].map(() => makeNumberedDirectory(at('r.'))));
  expect(new Set(made)).toEqual(new Set([8, 9, 10].map((n) => at(`r.${n}`))));
  at('t9007199254740993', '');
  await expect(maxSuffix(at(), 't')).rejects.toThrow(RangeError);
  expect(await makeNumberedDirectory(at('t'))).toBe(at('t9007199254740994'));
});

test('inDirectory goes back however visits end or overlap', async () => {
  const origin = process.cwd();
  const later = async () => (await tick(), process.cwd());
  expect(await inDirectory(at('a/b'), later, { create: true })).toBe(at('a/b'));
  expect(() => inDirectory(at(), () => decodeURI('%'))).toThrow(URIError);
  await expect(inDirectory(at(), () => Promise.reject('own'))).rejects.toBe('own');
  expect(() => inDirectory(at('none'))).toThrow(/ENOENT/);
  const [outer, inner] = [inDirectory(at('a')), inDirectory('b')];
  outer[Symbol.dispose]();
  outer[Symbol.dispose]();
  const during = process.cwd();
  inner[Symbol.dispose]();
  expect([during, process.cwd()]).toEqual([at('a/b'), origin]);
});

test('File and Directory describe what is there, links included', async () => {
  fs.chmodSync(at('d/file', 'hello'), 0o640);
  fs.utimesSync(at('d/file'), 1, 2);
  for (const [link, to] of [
    ['d/gone', 'none'],
    ['d/short', 'file'],
    ['d/up', '..'],
  ])
    fs.symlinkSync(to, at(link));
  const directory = await Directory.at(at('d'));
  const summary = (entries) =>
    entries.map(({ name, isSymlink }) => (isSymlink ? `${name}@` : name));
  expect(summary(await directory.files())).toEqual(['file', 'gone@', 'short@']);
  expect(summary(await directory.directories())).toEqual(['up@']);
  expect(await directory.get('../d/up')).toBeInstanceOf(Directory);
  expect(await directory.get('gone')).toBeInstanceOf(File);

  const link = await File.at(at('d/short'));
  const expected = {
    size: 5,
    permissions: 0o640,
    accessed: new Date(1000),
    modified: new Date(2000),
  };
  expect(await link.stat()).toMatchObject(expected);
  expect([(await link.symlinkStat()).size, String(link)]).toEqual([4, at('d/short')]);
  {
    await using handle = await link.open('a');
    await handle.write('!');
  }
  expect(fs.readFileSync(at('d/file'), 'utf8')).toBe('hello!');

  const failures = [
    directory.symlinkStat(),
    directory.get('none'),
    File.at(at('d')),
    Directory.at(at('d/file')),
  ];
  const codes = (await Promise.allSettled(failures)).map(({ reason }) => reason.code);
  expect(codes).toEqual(['EINVAL', 'ENOENT', 'EISDIR', 'ENOTDIR']);
  expect([new File(at('d/short')), new Directory(at('d'))]).toStrictEqual([link, directory]);
  expect(() => new File(at('d'))).toThrow(/is a directory/);
  expect(() => new Directory(at('none'))).toThrow(/ENOENT/);
});
