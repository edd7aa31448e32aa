import fc from 'fast-check';
import { distribute, ichunked, partition, seq, tee, toArray, unzip } from 'iterloom';
import { describe, expect, test } from 'vitest';
import { smallArrays } from '../../../test/support/models.ts';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

describe.each([
  ['tee', (source) => tee(source), (items) => [items, items]],
  [
    'distribute',
    (source) => distribute(source, 2),
    (items) => [0, 1].map((k) => items.filter((_, i) => i % 2 === k)),
  ],
  [
    'partition',
    (source) => partition(source, (n) => n % 2),
    (items) => [1, 0].map((k) => items.filter((n) => n % 2 === k)),
  ],
])('%s', (_, split, model) => {
  test('gives the same branches in whatever order they are read', () => {
    fc.assert(
      fc.property(smallArrays, fc.array(fc.nat(1)), (items, turns) => {
        const branches = split(items);
        const read = [[], []];
        for (const turn of turns) {
          const { done, value } = branches[turn].next();
          if (!done) read[turn].push(value);
        }
        expect(read.map((part, i) => [...part, ...branches[i]])).toEqual(model(items));
      }),
    );
  });

  test('async branches can be read at the same time', async () => {
    const items = [3, 1, 4, 1, 5, 2];
    const source = spy(items, { isAsync: true, stall: tick });
    expect(await Promise.all(split(source).map((branch) => toArray(branch)))).toEqual(model(items));
    expectReleased(source);
  });

  test('closes the source with the last branch, and gives its error to every branch', () => {
    const source = spy([1, 2, 3]);
    const [first, second] = split(source);
    first.return();
    expect(source.state.closes).toBe(0);
    second.return();
    expectReleased(source);
    for (const branch of split(spy([1], { failAt: 1, error: new Error('lost') }))) {
      expect(() => [...branch]).toThrow('lost');
    }
  });
});

test('a tee of no branches closes its source', () => {
  const source = spy([1]);
  expect(tee(source, 0)).toEqual([]);
  expectReleased(source);
});

describe.each([false, true])('async: %s', (isAsync) => {
  test('ichunked keeps the source open for a chunk that needs it, and no longer', async () => {
    const source = spy([1, 2, 3, 4, 5, 6], { isAsync });
    const chunks = ichunked(source, 2);
    const passedOver = (await chunks.next()).value;
    const current = (await chunks.next()).value;
    await chunks.return();
    expect(source.state).toMatchObject({ reads: 3, closes: 0 });
    expect(await toArray(current)).toEqual([3, 4]);
    expectReleased(source);
    expect(await toArray(passedOver)).toEqual([1, 2]);
  });

  test('ichunked skips the rest of a closed chunk', async () => {
    const firsts = seq(spy([1, 2, 3, 4, 5], { isAsync }))
      .ichunked(2)
      .map((chunk) => seq(chunk).first());
    expect(await firsts.toArray()).toEqual([1, 3, 5]);
  });

  test('unzip ends a column at the first row too short for it', async () => {
    const columns = await unzip(spy([[1, 2], [3], [4, 5, 6]], { isAsync }));
    expect(await Promise.all(columns.map((column) => toArray(column)))).toEqual([[1, 3, 4], [2]]);
  });

  test('unzip without columns releases its source', async () => {
    for (const rows of [[], [[], [1]]]) {
      const source = spy(rows, { isAsync });
      expect(await unzip(source)).toEqual([]);
      expectReleased(source);
    }
    const source = spy([7, [1]], { isAsync });
    await expect(async () => unzip(source)).rejects.toThrow(/^unzip: .* got 7/);
    expectReleased(source);
  });
});
