import { createParser } from 'eventsource-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkLengths, cut, RUNS } from '../../../test/support/chunking.ts';
import { decodeEvents, encodeEvents } from '../index.ts';

const PIECES = [
  'data',
  'data: ',
  'event:',
  'id:',
  'retry:',
  ':',
  ' ',
  '5',
  'é',
  '\0',
  '\n',
  '\n\n',
  '\r',
  '\r\n',
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { size: 'medium' })
  .map((parts) => parts.join(''));

test('agrees with eventsource-parser on types and data', { timeout: 600_000 }, () => {
  const property = fc.property(texts, chunkLengths, (start, lengths) => {
    // The peer holds back a CR at the very end.
    const text = `${start}:`;
    const expected = [];
    createParser({ onEvent: ({ event = 'message', data }) => expected.push([event, data]) }).feed(
      text,
    );
    const actual = [...decodeEvents(cut(text, lengths))].map(({ event, data }) => [event, data]);
    expect(actual).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test('an ID and a retry time last until they are changed', () => {
  const text =
    '\ufeffid: 1\nretry: 50\n\ndata\n\nid: a\0\nretry: 1x\ndata: b\n\nid\ndata: c\n\ndata: cut\n';
  expect([...decodeEvents(text)].map(({ data, id, retry }) => [data, id, retry])).toEqual([
    ['', '1', 50],
    ['b', '1', 50],
    ['c', '', 50],
  ]);
});

test('an endless event is refused', () => {
  expect(() => [...decodeEvents('data: abc\n'.repeat(9), { maxLineLength: 20 })]).toThrow(
    'the event is longer',
  );
});

test('no text can forge a field or an event', () => {
  const property = fc.property(texts, (data) => {
    expect([...decodeEvents(encodeEvents([{ event: 'note', id: 7, data }]))]).toEqual([
      { event: 'note', id: '7', data: data.replace(/\r\n?/g, '\n'), retry: undefined },
    ]);
  });
  fc.assert(property, RUNS);
  expect(() => [...encodeEvents([{ event: 'a\ndata: b', data: '' }])]).toThrow('line break');
  expect(() => [...encodeEvents([{ id: 'a\r', data: '' }])]).toThrow('line break');
  expect(() => [...encodeEvents([{ data: { a: 1 } }])]).toThrow('JSON.stringify');
});

test('a quiet source gets comments, and loses no event', async () => {
  let send;
  const blocks = encodeEvents(
    new ReadableStream({ start: (controller) => void (send = controller) }),
    { keepAlive: 5 },
  );
  const next = async () => Buffer.from((await blocks.next()).value).toString();
  expect(await next()).toMatch(/^(:\n\n)+$/);
  expect(await next()).toMatch(/^(:\n\n)+$/);
  send.enqueue('hello');
  expect(await next()).toContain('data: hello\n\n');
  await blocks.return();
});
