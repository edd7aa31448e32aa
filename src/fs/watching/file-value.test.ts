import { fileValue } from 'iterloom/fs';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const read = (path) => fs.readFileSync(path, 'utf8');
const manual = { pollInterval: Infinity };

test('polls, and tells of each change', async () => {
  let onChange;
  const changed = new Promise((resolve) => (onChange = (...values) => resolve(values)));
  using file = await fileValue(pathToFileURL(at('a', 'one')), read, { pollInterval: 2, onChange });
  expect(file.value).toBe('one');
  fs.renameSync(at('next', 'two'), at('a'));
  expect(await changed).toEqual(['two', 'one']);
  expect(file.value).toBe('two');
});

test('loads once while nothing changes, and once for checks that overlap', async () => {
  let loads = 0;
  await using file = await fileValue([at('a', '1'), at('b', '2')], (paths) => {
    loads++;
    return paths.map(read);
  });
  expect([await file.refresh(), loads]).toEqual([false, 1]);
  at('b', '3');
  expect(await Promise.all([file.refresh(), file.refresh()])).toEqual([true, false]);
  expect([file.value, loads]).toEqual([['1', '3'], 2]);
});

test.for(['replacement', 'rewrite'])('notices a %s of equal size and mtime', async (kind) => {
  fs.utimesSync(at('a', '0'), 1000, 1000);
  using file = await fileValue(at('a'), read, manual);
  for (const text of '12345') {
    const written = at(kind === 'rewrite' ? 'a' : 'next', text);
    fs.utimesSync(written, 1000, 1000);
    fs.renameSync(written, at('a'));
    await file.refresh();
    expect(file.value).toBe(text);
  }
});

test('follows the files that the last load included, even missing ones', async () => {
  const load = (path, { include }) => {
    const other = include(at(read(path)));
    return fs.existsSync(other) ? read(other) : 'none';
  };
  using file = await fileValue(at('main', 'x'), load, manual);
  expect([file.value, file.files]).toEqual(['none', [at('main'), at('x')]]);
  at('x', 'from x');
  await file.refresh();
  expect(file.value).toBe('from x');
  at('y', 'from y');
  at('main', 'y');
  await file.refresh();
  at('x', 'ignored');
  expect([await file.refresh(), file.value]).toEqual([false, 'from y']);
  expect(file.files).toEqual([at('main'), at('y')]);
});

test('ignores a load during which a file changed', async () => {
  const seen = [];
  const load = (path) => {
    const text = read(path);
    if (text === 'half') at('a', 'whole');
    return text;
  };
  using file = await fileValue(at('a', 'half'), load, { ...manual, onChange: (v) => seen.push(v) });
  expect(file.value).toBe('whole');
  at('a', 'half');
  await file.refresh();
  await file.refresh();
  expect(seen).toEqual(['whole']);
});

test('notices a change between reading a file and including it', async () => {
  at('b', 'old');
  const load = (_, { include }) => {
    const text = read(at('b'));
    if (text === 'old') at('b', 'new');
    include(at('b'));
    return text;
  };
  using file = await fileValue([], load, manual);
  expect(file.value).toBe('new');
});

test('keeps the last good value, and reports each failure once', async () => {
  const errors = [];
  const options = { ...manual, onError: (error) => errors.push(error.code ?? error.name) };
  using file = await fileValue(at('a', '1'), (path) => JSON.parse(read(path)), options);
  at('a', '{');
  expect([await file.refresh(), await file.refresh(), file.value]).toEqual([false, false, 1]);
  expect(file.error).toBeInstanceOf(SyntaxError);
  fs.rmSync(at('a'));
  await file.refresh();
  at('a', '2');
  await file.refresh();
  expect([file.value, file.error, errors]).toEqual([2, undefined, ['SyntaxError', 'ENOENT']]);
});

test('tries again after a failure that was not the fault of the files', async () => {
  let loads = 0;
  const load = (path) => {
    if (++loads === 2) throw Object.assign(new Error('busy'), { code: 'EMFILE' });
    return read(path);
  };
  using file = await fileValue(at('a', '1'), load, { ...manual, onError() {} });
  at('a', '2');
  expect([await file.refresh(), await file.refresh(), file.value]).toEqual([false, true, '2']);
});

test('a failure that nobody handles becomes a warning', async () => {
  const onChange = () => Promise.reject('from the listener');
  using file = await fileValue(at('a', '1'), read, { ...manual, onChange });
  at('a', '2');
  const [[warning]] = await Promise.all([once(process, 'warning'), file.refresh()]);
  expect(warning.message).toBe('from the listener');
});

test('stops on close or abort', async () => {
  const controller = new AbortController();
  const file = await fileValue(at('a', '1'), read, { signal: controller.signal });
  controller.abort();
  at('a', '2');
  expect([await file.refresh(), file.value]).toEqual([false, '1']);
  await expect(fileValue(at('a'), read, { signal: controller.signal })).rejects.toThrow(/abort/);
});

test('rejects when there is no first value', async () => {
  await expect(fileValue(at('none'), read)).rejects.toMatchObject({ code: 'ENOENT' });
  const restless = (path) => fs.appendFileSync(path, '.');
  await expect(fileValue(at('a', ''), restless)).rejects.toMatchObject({ code: 'EBUSY' });
  await expect(fileValue(3, read)).rejects.toThrow(/fileValue: paths must be/);
  await expect(fileValue('a', read, { pollInterval: 0 })).rejects.toThrow(RangeError);
});
