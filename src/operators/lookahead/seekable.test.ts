import fc from 'fast-check';
import { borrow, count, seekable, take, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

test('behaves as a position in an array does, within the items it remembers', async () => {
  const call = fc.tuple(
    fc.constantFrom('next', 'peek', 'seek', 'relativeSeek'),
    fc.integer({ min: -5, max: 5 }),
  );
  const property = fc.asyncProperty(
    fc.array(call, { size: 'medium' }),
    fc.constantFrom(1, 3, Infinity),
    fc.boolean(),
    async (calls, maxLength, isAsync) => {
      const items = [...'abcdefghij'];
      const source = spy(items, { isAsync });
      const iterator = seekable(source, { maxLength });
      const view = iterator.elements();
      let [position, read] = [0, 0];
      const oldest = () => Math.max(read - maxLength, 0);
      const moveTo = (target) =>
        void (position = Math.min(Math.max(target, oldest()), items.length));
      const steps = {
        next: async () => [(await iterator.next()).value, items[position], moveTo(position + 1)],
        peek: async () => {
          read = Math.max(read, Math.min(position + 1, items.length));
          return [await iterator.peek({ default: undefined }), items[position]];
        },
        seek: async (n) => [await iterator.seek(Math.abs(n)), moveTo(oldest() + Math.abs(n))],
        relativeSeek: async (n) => [await iterator.relativeSeek(n), moveTo(position + n)],
      };
      for (const [name, n] of calls) {
        const [actual, expected] = await steps[name](n);
        read = Math.max(read, position);
        expect([actual, source.state.reads, [...view]]).toEqual([
          expected,
          read,
          items.slice(oldest(), read),
        ]);
      }
      expect(await toArray(iterator)).toEqual(items.slice(position));
      expectReleased(source);
    },
  );
  await fc.assert(property);
});

test('with no memory, a peek still loses nothing', () => {
  const iterator = seekable('ab', { maxLength: 0 });
  expect([iterator.peek(), ...iterator, iterator.elements().length]).toEqual(['a', 'a', 'b', 0]);
});

test('a seek takes its turn among concurrent reads', async () => {
  const iterator = seekable(asyncOf('abc'));
  const answers = [iterator.next(), iterator.next(), iterator.relativeSeek(-1), iterator.peek()];
  expect((await Promise.all(answers))[3]).toBe('b');
});

test('can be lent out and rewound, but closing is final', () => {
  const iterator = seekable(count());
  expect([...take(borrow(iterator), 2)]).toEqual([0, 1]);
  iterator.seek(0);
  expect([...take(iterator, 3)]).toEqual([0, 1, 2]);
  iterator.seek(0);
  expect([iterator.hasNext(), iterator.elements()]).toEqual([false, [0, 1, 2]]);
});

test('refuses bad arguments', () => {
  expect(() => seekable([], { maxLength: -1 })).toThrow(RangeError);
  expect(() => seekable([]).seek(-1)).toThrow(RangeError);
  expect(() => seekable([]).relativeSeek('1')).toThrow(TypeError);
});
