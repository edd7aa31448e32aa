import fc from 'fast-check';
import { toArray, TooShortError } from 'iterloom';
import { byteReader, copyBytes, lines, readText } from 'iterloom/fs';
import { open } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

test('any calls, even overlapping ones, go through the bytes in sequence', async () => {
  const call = fc.tuple(fc.constantFrom('read', 'peek', 'readExactly'), fc.nat(12));
  const size = fc.integer({ min: 1, max: 9 });
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 40 }),
      size,
      fc.array(call),
      async (data, size, calls) => {
        async function* inOneBuffer() {
          const buffer = new Uint8Array(size);
          for (let from = 0; from < data.length; from += size) {
            const chunk = data.subarray(from, from + size);
            buffer.set(chunk);
            yield buffer.subarray(0, chunk.length);
          }
        }
        const reader = byteReader(inOneBuffer());
        let position = 0;
        const expected = calls.map(([method, n]) => {
          const bytes = Buffer.from(data.subarray(position, position + n));
          if (method === 'readExactly' && bytes.length < n) return 'TooShortError';
          if (method !== 'peek') position += bytes.length;
          return bytes;
        });
        const answers = calls.map(([method, n]) => reader[method](n).catch((error) => error.name));
        expect(await Promise.all(answers)).toEqual(expected);
        expect(reader.position).toBe(position);
        expect(Buffer.concat(await toArray(reader.rest()))).toEqual(
          Buffer.from(data.subarray(position)),
        );
      },
    ),
  );
});

test('goes on from where a handle is, and hands on parts of any size', async () => {
  const body = 'b'.repeat(600_000);
  await using handle = await open(at('a', `skip:head${body}one\ntwo`));
  await handle.read(Buffer.alloc(5));
  await using reader = byteReader(handle);
  expect(String(await reader.read(4))).toBe('head');
  await copyBytes(reader.take(body.length), at('body'));
  expect(await readText(at('body'))).toBe(body);
  await expect(reader.readExactly(8)).rejects.toThrow(TooShortError);
  expect(await toArray(lines(reader.rest()))).toEqual(['one', 'two']);
  await expect(reader.read()).rejects.toMatchObject({ code: 'EBADF' });
  expect(String(await byteReader(handle, { start: 1, end: 4 }).read())).toBe('kip');
});

test('waits for no more than it needs, and lets go of a silent stream', async () => {
  const stream = new PassThrough();
  const reader = byteReader(stream);
  const blocks = reader.take(2);
  const givenUp = blocks.next();
  await blocks.return();
  stream.write('ab');
  expect([(await givenUp).done, String(await reader.read(2))]).toEqual([true, 'ab']);
  const waiting = reader.read(1).catch((error) => error.code);
  await reader.close();
  expect([await waiting, stream.destroyed]).toEqual(['EBADF', true]);
});

test('a failure never looks like the end', async () => {
  const controller = new AbortController();
  const stopped = byteReader(new PassThrough(), { signal: controller.signal }).read(1);
  controller.abort('why');
  await expect(stopped).rejects.toBe('why');
  const reader = byteReader(at('none'));
  await expect(reader.read(-1)).rejects.toThrow('byteReader.read: n must be');
  await expect(reader.peek(1)).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(reader.read(1)).rejects.toMatchObject({ code: 'ENOENT' });
});
