import { describe, expect, test } from 'vitest';
import { toArray, toReadableStream } from '../index.ts';
import { encodeCsv, encodeEvents, encodeJsonArray, encodeLines, encodeNdjson } from './index.ts';

const textOf = (blocks) => Buffer.concat([...blocks]).toString();

describe.each([
  { encode: encodeCsv, item: { a: 'é' }, one: 'a\né\n' },
  { encode: encodeNdjson, item: { a: 'é' }, one: '{"a":"é"}\n' },
  { encode: encodeJsonArray, item: { a: 'é' }, one: '[\n{"a":"é"}' },
  { encode: encodeEvents, item: { data: 'é' }, one: 'data: é\n\n' },
  { encode: encodeLines, item: 'é', one: 'é\n' },
])('$encode.name', ({ encode, item, one }) => {
  test('gathers the items of a busy source into large blocks', async () => {
    const items = Array(100_000).fill(item);
    async function* busy() {
      yield* items;
    }
    const blocks = await toArray(encode(busy()));
    expect(blocks.length).toBeLessThan(30);
    expect(textOf(blocks)).toBe(textOf(encode(items)));
  });

  test('gives what it has while the source waits, and closes it when the reader leaves', async () => {
    let isCancelled = false;
    const quiet = new ReadableStream({
      start: (controller) => controller.enqueue(item),
      cancel: () => void (isCancelled = true),
    });
    const reader = toReadableStream(encode(quiet)).getReader();
    expect(textOf([(await reader.read()).value])).toBe(one);
    await reader.cancel();
    expect(isCancelled).toBe(true);
  });

  test('reads one block ahead at most', () => {
    let count = 0;
    function* endless() {
      for (; ; count++) yield item;
    }
    const [block] = encode(endless());
    expect(count).toBeLessThan(block.length);
  });

  test('gives the items before a failure, and then throws it', () => {
    function* failing() {
      yield item;
      throw new Error('lost');
    }
    const blocks = encode(failing());
    expect(textOf([blocks.next().value])).toBe(one);
    expect(() => blocks.next()).toThrow('lost');
  });
});

test('an empty source still gives a whole document', () => {
  expect(textOf(encodeJsonArray([]))).toBe('[]\n');
  expect(textOf(encodeCsv([], { columns: ['a'], dialect: 'excel' }))).toBe('\ufeffa\r\n');
  expect([...encodeLines([])]).toEqual([]);
});
