import fc from 'fast-check';
import { toArray } from 'iterloom';
import { blocks } from 'iterloom/fs';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const DATA = Buffer.from(Array.from({ length: 600_000 }, (_, i) => i % 251));

test('any range of a file or a stream comes in blocks of the size asked for', async () => {
  const path = at('data', DATA);
  const chunks = [DATA.subarray(0, 7), DATA.subarray(7, 300_000), DATA.subarray(300_000)];
  const sizes = fc.integer({ min: 1000, max: 700_000 });
  await fc.assert(
    fc.asyncProperty(fc.nat(610_000), fc.nat(610_000), sizes, async (start, length, size) => {
      for (const input of [path, chunks]) {
        const read = await toArray(blocks(input, { start, end: start + length, size }));
        expect(Buffer.concat(read).equals(DATA.subarray(start, start + length))).toBe(true);
        expect(read.slice(0, -1).filter((block) => block.length !== size)).toEqual([]);
        expect(read.at(-1)?.length ?? 0).toBeLessThanOrEqual(size);
      }
    }),
    { numRuns: 30 },
  );
});

test('leaves a descriptor open, and where it was', async () => {
  const fd = openSync(at('a', 'abcdef'));
  readSync(fd, Buffer.alloc(2));
  expect(await toArray(blocks(fd))).toEqual([Buffer.from('abcdef')]);
  expect(readFileSync(fd, 'utf8')).toBe('cdef');
  closeSync(fd);
});

test('checks its size at the call', () => {
  expect(() => blocks('a', { size: 0 })).toThrow('blocks: size must be an integer of at least 1');
});
