import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toArray } from '../index.ts';
import { readCsv } from './index.ts';

const cases = readFileSync(new URL('../../test/fixtures/csv/cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const inputs = {
  whole: (bytes) => bytes,
  'byte by byte': (bytes) => [...bytes].map((byte) => Uint8Array.of(byte)),
};

describe.each(Object.entries(inputs))('%s', (_, cut) => {
  test.each(cases)('$kind: $text', async ({ text, options, records, error, orError }) => {
    const outcome = await toArray(readCsv(cut(Buffer.from(text)), options)).catch(
      (thrown) => thrown,
    );
    const isRefusal = error !== undefined || (orError !== undefined && outcome instanceof Error);
    const actual = isRefusal ? outcome.message : JSON.parse(JSON.stringify(outcome));
    expect(actual).toEqual(isRefusal ? expect.stringContaining(error ?? orError) : records);
  });
});
