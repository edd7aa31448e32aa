import { chain, first, map, seq, take, toArray } from 'iterloom';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, expect, test } from 'vitest';
import { END, stalling } from '../../test/support/async.ts';
import { asyncOf, expectReleased, spy, tick } from '../../test/support/spy.ts';

const error = new Error('injected');

test.each([{}, { failAt: 0, error }])(
  'a source whose pending read ends it is not closed: %j',
  async (options) => {
    const source = spy([], { isAsync: true, ...options });
    const iterator = seq(source);
    expect(await Promise.all([iterator.next(), iterator.return()])).toEqual([END, END]);
    expect(source.state).toMatchObject({ ended: true, closes: 0 });
  },
);

test('takes plain results and a missing return(), but no malformed result', async () => {
  const sourceOf = (next) => ({ [Symbol.asyncIterator]: () => ({ next }) });
  expect(await first(sourceOf(() => ({ value: 1 })))).toBe(1);
  await expect(first(sourceOf(async () => 1))).rejects.toThrow(TypeError);
});

describe.each([
  ['a web stream', (stream) => stream],
  [
    'a web stream that is not async-iterable',
    (stream) => ({ getReader: () => stream.getReader() }),
  ],
])('%s', (_, wrap) => {
  function open(items, finish?) {
    const state = { cancels: 0 };
    const stream = new ReadableStream(
      {
        pull: (controller) =>
          items.length ? controller.enqueue(items.shift()) : finish?.(controller),
        cancel: () => void state.cancels++,
      },
      { highWaterMark: 0 },
    );
    return { source: wrap(stream), after: () => ({ ...state, locked: stream.locked }) };
  }

  test('is read to its end and unlocked', async () => {
    const { source, after } = open([1, undefined], (controller) => controller.close());
    expect(await toArray(source)).toEqual([1, undefined]);
    expect(after()).toEqual({ cancels: 0, locked: false });
  });

  test('hands on its error and is unlocked', async () => {
    const { source, after } = open([1], (controller) => controller.error(error));
    await expect(toArray(source)).rejects.toBe(error);
    expect(after()).toEqual({ cancels: 0, locked: false });
  });

  test.each([0, 1])('is cancelled by a stop after %i items', async (n) => {
    const { source, after } = open([1, 2]);
    expect(await toArray(take(source, n))).toHaveLength(n);
    expect(after()).toEqual({ cancels: 1, locked: false });
  });

  test('is cancelled in the middle of a read', async () => {
    const { source, after } = open([]);
    const iterator = seq(source);
    const pending = iterator.next();
    await iterator.return();
    expect(await pending).toEqual(END);
    expect(after()).toEqual({ cancels: 1, locked: false });
  });
});

test('a web stream that another reader holds is left to it', async () => {
  const stream = new ReadableStream({ pull: (controller) => controller.enqueue(1) });
  const reader = stream.getReader();
  await seq(stream).return();
  await expect(first(stream)).rejects.toThrow(/locked/);
  expect((await reader.read()).value).toBe(1);
});

describe('a Node stream', () => {
  test.each([0, 1, 5])('is destroyed by a stop after %i items', async (n) => {
    const stream = Readable.from([1, 2, 3]);
    expect(await toArray(take(stream, n))).toEqual([1, 2, 3].slice(0, n));
    expect(stream.destroyed).toBe(true);
  });

  test('is destroyed in the middle of a read', async () => {
    const stream = new PassThrough();
    const iterator = seq(stream);
    const pending = iterator.next();
    await iterator.return();
    expect([await pending, stream.destroyed]).toEqual([END, true]);
  });

  test('keeps an error that comes before its first read', async () => {
    const missing = createReadStream(new URL('no-such-file', import.meta.url));
    const iterator = chain(['first'], missing);
    await new Promise((resolve) => missing.on('close', resolve));
    expect((await iterator.next()).value).toBe('first');
    await expect(iterator.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

describe('in stream.pipeline', () => {
  const sink = (write) =>
    new Writable({ objectMode: true, write: (item, _, done) => done(write(item)) });
  const doubled = (source) => seq(source).map((n) => n * 2);

  test('a chain is a source, and a function of chains a transform', async () => {
    const written = [];
    await pipeline(
      doubled(asyncOf([1, 2])),
      doubled,
      sink((n) => void written.push(n)),
    );
    expect(written).toEqual([4, 8]);
  });

  test('an error downstream closes the source', async () => {
    const source = spy(Array(1000).fill(1), { isAsync: true, stall: tick });
    await expect(
      pipeline(
        map(source, String),
        sink(() => error),
      ),
    ).rejects.toBe(error);
    expect(source.state.closes).toBe(1);
  });

  test('an error in a stage destroys both ends', async () => {
    const [input, output] = [Readable.from([1, 2]), sink(() => undefined)];
    const failing = (source) => map(source, () => Promise.reject(error));
    await expect(pipeline(input, failing, output)).rejects.toBe(error);
    expect([input.destroyed, output.destroyed]).toEqual([true, true]);
  });

  test('destroying Readable.from closes a source that is stalled', async () => {
    const source = stalling([1]);
    const stream = Readable.from(seq(source));
    await once(stream, 'data');
    await once(stream.destroy(), 'close');
    expectReleased(source);
  });
});
