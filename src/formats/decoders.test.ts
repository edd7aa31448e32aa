import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { first, toArray } from '../index.ts';
import { decodeCsv, decodeEvents, decodeJsonArray, decodeLines, decodeNdjson } from './index.ts';

const event = (data) => ({ event: 'message', data, id: undefined, retry: undefined });

const FORMATS = [
  {
    decode: decodeCsv,
    text: 'id,name\n1,Zoë\n2,Bo\n',
    items: [
      { id: '1', name: 'Zoë' },
      { id: '2', name: 'Bo' },
    ],
  },
  { decode: decodeNdjson, text: '{"a":"é"}\n2\n', items: [{ a: 'é' }, 2] },
  { decode: decodeJsonArray, text: '[{"a":"é"}, 2]', items: [{ a: 'é' }, 2] },
  { decode: decodeEvents, text: 'data: é\n\ndata: 2\n\n', items: [event('é'), event('2')] },
  { decode: decodeLines, text: 'é\n2\n', items: ['é', '2'] },
];

const singly = (bytes) => [...bytes].map((byte) => Uint8Array.of(byte));

async function serve(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await new Promise((resolve) => server.once('listening', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

describe.each(FORMATS)('$decode.name', ({ decode, text, items }) => {
  const bytes = new TextEncoder().encode(text);

  test('sync input gives a sync result', () => {
    for (const input of [text, bytes, bytes.buffer, singly(bytes), [text]]) {
      expect([...decode(input)]).toEqual(items);
    }
  });

  test('reads async input, plain or in gzip', async () => {
    for (const data of [bytes, gzipSync(bytes)]) {
      const request = new Request('http://localhost', { method: 'POST', body: data });
      const blob = new Blob([data]);
      for (const input of [
        blob,
        new Response(data),
        request,
        blob.stream(),
        Readable.from(singly(data)),
      ]) {
        expect(await toArray(decode(input))).toEqual(items);
      }
    }
  });

  test('names gzip that is cut short, or in sync input', async () => {
    const cut = new Blob([gzipSync(bytes).subarray(0, -12)]);
    await expect(toArray(decode(cut))).rejects.toThrow('gzip data is damaged or cut short');
    expect(() => [...decode(gzipSync(bytes))]).toThrow('gzip needs async input');
  });

  test('counts the stored bytes', async () => {
    const stored = gzipSync(bytes);
    const reports = [];
    await toArray(decode(new Blob([stored]), { onProgress: (report) => reports.push(report) }));
    expect(reports.at(-1)).toEqual({ bytesRead: stored.length, totalBytes: stored.length });
  });

  test('throws the status of a response that is not ok', async () => {
    const url = await serve((_, response) => response.writeHead(404).end(text));
    await expect(toArray(decode(await fetch(url)))).rejects.toMatchObject({
      status: 404,
      message: expect.stringContaining('404 Not Found'),
    });
  });

  test.each([bytes, gzipSync(bytes).subarray(0, -8)])(
    'an early stop cancels the body',
    async (start) => {
      let onClose;
      const closed = new Promise((resolve) => (onClose = resolve));
      const url = await serve((_, response) => response.on('close', onClose).write(start));
      expect(await first(decode(await fetch(url)))).toEqual(items[0]);
      await closed;
    },
  );
});

test('gzip is inflated no faster than it is read', async () => {
  let pulled = 0;
  const member = gzipSync('line\n'.repeat(100_000));
  async function* endless() {
    for (;;) {
      pulled++;
      yield member;
    }
  }
  const lines = decodeLines(endless());
  await lines.next();
  await new Promise((resolve) => setTimeout(resolve, 50));
  await lines.return();
  expect(pulled).toBeLessThan(50);
});

test('a body that is missing is empty, and one that was read is an error', async () => {
  expect(await toArray(decodeCsv(new Response(null, { status: 204 })))).toEqual([]);
  const used = new Response('a');
  await used.text();
  expect(() => decodeCsv(used)).toThrow('has been read already');
});

test('sync input cannot wait for a callback', () => {
  expect(() => [...decodeNdjson('1\n', { parse: async (text) => text })]).toThrow(
    'the input is sync',
  );
  expect(() => [...decodeCsv('a,b\n1,2\n3\n', { onError: async () => undefined })]).toThrow(
    'the input is sync',
  );
});
