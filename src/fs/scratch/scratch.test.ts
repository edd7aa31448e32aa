import fc from 'fast-check';
import {
  autoflushFile,
  blockStore,
  nullFile,
  nullSink,
  overlayFile,
  readableDescriptor,
  teeSink,
  tempCopy,
  tempDirectory,
  tempFile,
} from 'iterloom/fs';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';
import { asyncOf, tick } from '../../../test/support/spy.ts';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const read = (path) => fs.readFileSync(path, 'utf8');
const names = () => fs.readdirSync(at());

test('temporary files and directories are private, and go when disposed', async () => {
  const directory = at();
  {
    await using file = await tempFile({
      directory,
      prefix: 'p',
      suffix: '.s',
      content: asyncOf('ab'),
    });
    using folder = await tempDirectory({ directory });
    await using empty = await tempFile({ directory: folder.path });
    fs.writeFileSync(`${folder.path}/inner`, '');
    expect(file.path).toMatch(/\/p\w{16}\.s$/);
    expect([read(file.path), read(empty.path)]).toEqual(['ab', '']);
    expect([file, folder].map(({ path }) => fs.statSync(path).mode & 0o777)).toEqual([
      0o600, 0o700,
    ]);
    await file.remove();
  }
  await expect(tempFile({ directory, content: [1] })).rejects.toThrow(TypeError);
  await expect(tempFile({ directory, prefix: '../' })).rejects.toThrow(RangeError);
  await expect(tempCopy(at('none'), { directory })).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(readableDescriptor([1], { directory })).rejects.toThrow(TypeError);
  expect(names()).toEqual([]);
});

test('tempCopy copies paths and streams, with progress', async () => {
  const progress = [];
  const path = at(`${'n'.repeat(250)}.bin`, 'data');
  await using copy = await tempCopy(path, { onProgress: (step) => progress.push(step) });
  await using streamed = await tempCopy(fs.createReadStream(path));
  expect([read(copy.path), read(streamed.path), copy.path.slice(-5)]).toEqual([
    'data',
    'data',
    'n.bin',
  ]);
  expect(progress).toEqual([{ bytes: 4, total: 4 }]);
});

test('a child reads a descriptor from its start, and no name is left', async () => {
  const big = 'x'.repeat(300_000);
  using input = await readableDescriptor(asyncOf([big, 'end']), { directory: at() });
  expect(names()).toEqual([]);
  expect(String(execFileSync('cat', { stdio: [input.fd, 'pipe'] })) === `${big}end`).toBe(true);
  await input.close();
});

test('a tee feeds Node and web streams, at the pace of the slowest', async () => {
  const [counter, web] = [nullSink(), []];
  let resume;
  const slow = new Writable({ write: (_, __, done) => (resume = done) });
  const tee = teeSink([
    counter,
    slow,
    new WritableStream({ write: (chunk) => void web.push(String(chunk)) }),
  ]);
  tee.write('a');
  tee.end('b');
  await tick();
  expect(counter.bytesWritten).toBe(1);
  resume();
  while (counter.bytesWritten < 2) await tick();
  resume();
  await once(tee, 'finish');
  expect([web, slow.writableFinished]).toEqual([['a', 'b'], true]);
});

test('a tee fails with any target, and ends only those it should', async () => {
  const other = nullSink();
  const failing = pipeline(['a'], teeSink([other, fs.createWriteStream(at('no/file'))]));
  await expect(failing).rejects.toMatchObject({ code: 'ENOENT' });
  const kept = new PassThrough();
  await pipeline(['a'], teeSink([kept], { end: false }));
  await pipeline([], teeSink([process.stdout]));
  expect([other.destroyed, kept.writableEnded, process.stdout.writableEnded]).toEqual([
    true,
    false,
    false,
  ]);
  expect(() => teeSink(kept)).toThrow(/targets must be an array/);
  expect(() => teeSink(['path'])).toThrow(/a writable stream/);
});

test('a tee fails when a target closes in the middle of a write', async () => {
  const stuck = new Writable({ write: () => void setImmediate(() => stuck.destroy()) });
  await expect(pipeline(['a', 'b'], teeSink([stuck]))).rejects.toThrow(/closed/);
});

test.for([
  ['overlayFile', (path) => overlayFile(path)],
  ['autoflushFile', (path) => autoflushFile(path, { append: false })],
])('%s behaves as an array of bytes', async ([kind, open]) => {
  const operation = fc.tuple(
    fc.constantFrom('write', 'write', 'read', 'truncate'),
    fc.nat(30),
    fc.nat(8),
  );
  const property = fc.asyncProperty(fc.array(operation, { maxLength: 12 }), async (operations) => {
    // 1 marks a byte of the original.
    const model = Array(20).fill(1);
    const grow = (size) => model.push(...Array(Math.max(0, size - model.length)).fill(0));
    await using file = await open(at('a', Buffer.from(model)));
    for (const [index, [action, offset, length]] of operations.entries()) {
      await file.seek(offset);
      if (action === 'read') {
        expect([...(await file.read(length))]).toEqual(model.slice(offset, offset + length));
      } else if (action === 'truncate') {
        await file.truncate();
        grow(offset);
        model.length = offset;
      } else if (await file.write(Buffer.alloc(length, index + 2))) {
        grow(offset + length);
        model.fill(index + 2, offset, offset + length);
        expect(file.position).toBe(offset + length);
      }
    }
    const [, bytes, size] = await Promise.all([file.seek(0), file.read(), file.size()]);
    expect([[...bytes], size]).toEqual([model, model.length]);
    if (kind !== 'overlayFile') return;
    const spans = file.spans();
    expect(spans.flatMap((s) => Array(s.end - s.start).fill(s.isChanged))).toEqual(
      model.map((b) => b !== 1),
    );
    expect(spans.some((span, index) => span.isChanged === spans[index + 1]?.isChanged)).toBe(false);
    expect(fs.readFileSync(at('a'))).toEqual(Buffer.alloc(20, 1));
  });
  await fc.assert(property, { numRuns: 60 });
});

test('autoflushFile appends beside other writers, and seeks from anywhere', async () => {
  const file = await autoflushFile(at('a', 'old'), { truncate: true, encoding: 'latin1' });
  await file.write('é');
  fs.appendFileSync(at('a'), 'b');
  await file.write('c');
  expect([fs.readFileSync(at('a'), 'latin1'), file.position]).toEqual(['ébc', 3]);
  expect([await file.seek(-1, 'end'), await file.seek(-1, 'current')]).toEqual([2, 1]);
  await expect(file.seek(-2, 'current')).rejects.toThrow(RangeError);
  await expect(file.write(3)).rejects.toThrow(TypeError);
  await file.truncate(1);
  expect(await file.size()).toBe(1);
  fs.rmSync(at('a'));
  expect(await file.read()).toHaveLength(0);
  await Promise.all([file.close(), file.close()]);
  await expect(file.write('d')).rejects.toMatchObject({ code: 'EBADF', path: at('a') });
  await expect(overlayFile(at())).rejects.toThrow(/not a regular file/);
});

test('a block store gives back what was put, and has no name unless given one', async () => {
  await using store = await blockStore({ directory: at() });
  const buffer = Buffer.alloc(3);
  const places = await Promise.all([...'abc'].map((letter) => store.put(buffer.fill(letter))));
  expect((await Promise.all(places.map(store.get))).map(String)).toEqual(['aaa', 'bbb', 'ccc']);
  await expect(store.get({ offset: 8, length: 2 })).rejects.toThrow(/at most 9/);
  expect([store.size, names()]).toEqual([9, []]);
  await using kept = await blockStore({ path: at('kept', 'old') });
  expect([await kept.put('new'), read(at('kept'))]).toEqual([{ offset: 3, length: 3 }, 'oldnew']);
});

test('disposing a tee sends what it holds, and frees a web stream that is to stay open', async () => {
  const chunks = [];
  const web = new WritableStream({ write: async (chunk) => void chunks.push(String(chunk)) });
  {
    await using tee = teeSink([web], { end: false });
    for (const text of 'abc') tee.write(text);
  }
  await web.getWriter().write('d');
  {
    await using tee = teeSink([fs.createWriteStream(at('copy'))]);
    for (const text of 'abc') tee.write(text);
  }
  expect([chunks.join(''), fs.readFileSync(at('copy'), 'utf8')]).toEqual(['abcd', 'abc']);
});

test('a tee that fails aborts its web streams, and fails with them', async () => {
  let reason;
  const healthy = new WritableStream({ abort: (why) => void (reason = why) });
  const broken = new WritableStream({ write: () => Promise.reject(new Error('full')) });
  const tee = teeSink([healthy, broken]);
  await expect(pipeline(['a'], tee)).rejects.toThrow('full');
  await tee[Symbol.asyncDispose]();
  while (!reason) await tick();
  expect(reason.message).toBe('full');
});

test('a null file keeps a position and a size, but no bytes', async () => {
  const file = nullFile();
  expect([await file.write('café'), await file.seek(-2, 'end')]).toEqual([5, 3]);
  expect(await file.read()).toHaveLength(0);
  await file.truncate();
  expect([await file.size(), file.position]).toEqual([3, 3]);
  await file.close();
  await expect(file.write('a')).rejects.toMatchObject({ code: 'EBADF' });
});
