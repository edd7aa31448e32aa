import fc from 'fast-check';
import { seq } from 'iterloom';
import { splitBytes } from 'iterloom/fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const texts = (...args) =>
  seq(splitBytes(...args))
    .map(String)
    .toArray();

test('agrees with String.split, wherever the chunks end', async () => {
  const text = (minLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.array(text(0)), text(1), async (chunks, separator) => {
      const expected = chunks.join('').split(separator);
      if (expected.at(-1) === '') expected.pop();
      expect(await texts(chunks, separator)).toEqual(expected);
      expect((await texts(chunks, separator, { keepEnds: true })).join('')).toBe(chunks.join(''));
    }),
  );
});

test('splits a range of a file at newlines by default', async () => {
  expect(await texts(at('a', 'x\na\r\n\nb'), undefined, { start: 2 })).toEqual(['a\r', '', 'b']);
});

test('refuses a long record and a bad separator', async () => {
  await expect(texts(['ab\0a', 'bc'], 0, { maxLength: 2 })).rejects.toThrow(
    'splitBytes: record 2 is longer than maxLength (2)',
  );
  for (const separator of ['', 256, null, new Uint8Array()]) {
    expect(() => splitBytes([], separator)).toThrow('splitBytes: separator must be');
  }
});
