import {
  consume,
  context,
  contextZip,
  first,
  flatMap,
  forEach,
  map,
  range,
  seq,
  toArray,
  withIter,
} from 'iterloom';
import { mkdtemp, open, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');
const fail = () => {
  throw error;
};
const resourceOf = (name, log) => ({ name, [Symbol.dispose]: () => log.push(`close ${name}`) });

describe.each([
  ['dispose', false, (dispose) => ({ [Symbol.dispose]: dispose })],
  ['close', false, (dispose) => ({ close: dispose })],
  ['asyncDispose', true, (dispose) => ({ [Symbol.asyncDispose]: () => tick().then(dispose) })],
])('a resource with %s', (_, isAsync, disposing) => {
  describe.each([
    ['context', (resource) => context(resource)],
    ['contextZip', (resource) => contextZip(resource, [1, 2])],
    ['withIter', (resource) => withIter({ ...resource, [Symbol.iterator]: () => [1, 2].values() })],
  ])('in %s', (_, wrap) => {
    test('is disposed once on every way out, and not before', async () => {
      const ways = [toArray, first, (items) => items.return(), (items) => forEach(items, fail)];
      for (const way of ways) {
        let disposals = 0;
        const items = wrap(disposing(() => disposals++));
        expect(Symbol.asyncIterator in items).toBe(isAsync);
        const watched = map(items, () => expect(disposals).toBe(0));
        const [result] = await Promise.allSettled([(async () => way(watched))()]);
        expect([result.reason, disposals]).toEqual([way === ways[3] ? error : undefined, 1]);
        await items.return();
        expect(disposals).toBe(1);
      }
    });

    test('reports a failure to dispose, unless that would hide an error', async () => {
      const failing = () => wrap(disposing(() => JSON.parse('')));
      await expect(async () => toArray(failing())).rejects.toThrow(SyntaxError);
      await expect(async () => forEach(failing(), fail)).rejects.toBe(error);
    });
  });
});

test('contexts nest, and an inner one opens and closes for each outer item', () => {
  const log = [];
  seq(context(resourceOf('a', log)))
    .flatMap((a) =>
      flatMap(range(2), (n) => map(context(resourceOf('b', log)), (b) => a.name + b.name + n)),
    )
    .forEach((line) => log.push(line));
  expect(log).toEqual(['ab0', 'close b', 'ab1', 'close b', 'close a']);
});

test('contextZip closes the source first, and disposes even if that fails', async () => {
  for (const isAsync of [false, true]) {
    const source = spy([1, 2], { isAsync, failToClose: true });
    const closesSeen = [];
    const resource = { close: () => closesSeen.push(source.state.closes) };
    await expect(async () => first(contextZip(resource, source))).rejects.toThrow(
      'could not close',
    );
    expect(closesSeen).toEqual([1]);
  }
});

test('a resource with both ways is disposed in the source’s way', async () => {
  const log = [];
  const both = {
    [Symbol.dispose]: () => log.push('sync'),
    [Symbol.asyncDispose]: async () => log.push('async'),
  };
  consume(contextZip(both, []));
  await consume(contextZip(both, asyncOf([])));
  expect(log).toEqual(['sync', 'async']);
});

test('a pipeline writes to a file that nothing else holds, and closes it', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'iterloom-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'log.txt');
  const pipelines = [
    (file) => flatMap(context(file), (f) => map(range(3), (n) => [f, n])),
    (file) => contextZip(file, range(3)),
  ];
  for (const pairs of pipelines) {
    const file = await open(path, 'w');
    await forEach(pairs(file), ([f, n]) => f.write(`${n}\n`));
    expect([file.fd, await readFile(path, 'utf8')]).toEqual([-1, '0\n1\n2\n']);
  }
});

test('withIter stops a Node stream early without an error', async () => {
  const stream = Readable.from([1, 2]);
  expect([await first(withIter(stream)), stream.destroyed]).toEqual([1, true]);
});

test('refuses what cannot be disposed, before the source is touched', () => {
  const source = spy([1]);
  for (const value of [null, 5, {}, Promise.resolve()]) {
    expect(() => context(value)).toThrow(/^context: resource must be disposable/);
    expect(() => contextZip(value, source)).toThrow(TypeError);
  }
  expect(() => withIter([1])).toThrow(/^withIter: resource must be disposable/);
  consume(source);
  expectReleased(source);
});
