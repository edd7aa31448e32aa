import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { encodeCsv } from '../formats/index.ts';
import { splitLines } from '../fs/index.ts';
import { seq, toArray } from '../index.ts';
import { readCsv, splitCsv } from './index.ts';

const directory = mkdtempSync(join(tmpdir(), 'iterloom-'));
const path = join(directory, 'table.csv');
afterAll(() => rmSync(directory, { recursive: true }));

const readParts = (parts, options?) =>
  seq(JSON.parse(JSON.stringify(parts)))
    .toAsync()
    .flatMap((part) => readCsv(path, { ...part, ...options }))
    .toArray();

test('the parts have every record once', { timeout: 600_000 }, async () => {
  const text = fc
    .array(fc.constantFrom('a', 'é', '"', ',', ' ', '\\', '\n', '\r\n', '\n7,b\n'), {
      maxLength: 4,
    })
    .map((parts) => parts.join(''));
  const style = fc.record({
    eol: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
  });
  const dialects = fc.constantFrom(
    { quote: '"' },
    { dialect: 'mysql', skip: 2 },
    { quote: '"', skipFooter: 2 },
  );
  const property = fc.asyncProperty(
    fc.array(text, { minLength: 1, maxLength: 12 }),
    style,
    dialects,
    fc.integer({ min: 1, max: 20 }),
    async (texts, stored, options, n) => {
      const table = Buffer.concat([
        ...encodeCsv(
          texts.map((note, id) => ({ id, note })),
          { eol: stored.eol, dialect: options.dialect },
        ),
      ]);
      const whole = `\ufeffA "title${stored.eol}${stored.eol}${table}${options.dialect ? '' : `${stored.eol}A note${stored.eol}More`}`;
      const bytes = Buffer.from(whole, stored.encoding === 'utf-8' ? 'utf8' : 'utf16le');
      writeFileSync(path, stored.encoding === 'utf-16be' ? bytes.swap16() : bytes);
      const parts = await splitCsv(path, n, options);
      expect(parts.length).toBeLessThanOrEqual(n);
      expect(await readParts(parts)).toEqual(await toArray(readCsv(path, options)));
    },
  );
  await fc.assert(property, { seed: 31, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
});

test('a large file gives even parts, whose errors have the lines of the file', async () => {
  writeFileSync(path, `id,note\n${'1,"a\nb"\n'.repeat(100_000)}x,c\n`);
  const parts = await splitCsv(path, 4);
  expect(parts.map(({ start, end }) => Math.round((end - start) / 1000))).toEqual([
    200, 200, 200, 200,
  ]);
  await expect(readParts(parts, { types: { id: 'integer' } })).rejects.toThrow(
    `${path}: line 200002, column "id"`,
  );
});

test('skip counts only at the start of the file', async () => {
  writeFileSync(path, 'id\n1\n2\n3\n4\n');
  expect(await readParts(await splitLines(path, 3), { columns: ['id'], skip: 1 })).toHaveLength(4);
});
