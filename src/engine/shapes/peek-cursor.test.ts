import fc from 'fast-check';
import { append, map, peekable, prepend, seq, spy as lookAt, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const COUNT = 20_000;
const numbers = Array.from({ length: COUNT }, (_, i) => i);

test.each([false, true])(
  'a remainder can be wrapped again and again (async: %s)',
  async (isAsync) => {
    const source = spy(numbers, { isAsync });
    let rest = source;
    const seen = [];
    for (let i = 0; i < COUNT - 5; i++) {
      [, rest] = await lookAt(peekable(rest), 3);
      const { value } = await rest.next();
      rest = seq(rest).prepend(value);
      seen.push((await rest.next()).value);
    }
    await rest.return();
    expect(seen).toEqual(numbers.slice(0, -5));
    expectReleased(source);
  },
);

test('items can be added to both ends again and again', () => {
  let items = [];
  for (const n of numbers) items = append(prepend(items, n), n);
  expect(toArray(items)).toEqual([...numbers.toReversed(), ...numbers]);
});

test('a stack acts like iterators that really read through each other', () => {
  // A stage in between keeps two from joining one stack.
  const apart = (iterator) => map(iterator, (item) => item);
  const run = (wrap, moves) => {
    const all = [peekable([1, 2, 3])];
    return moves.map(([move, back], value) => {
      const one = all.at(-1 - (back % all.length));
      if (move === 'wrap') return void all.push(peekable(wrap(one)));
      if (move === 'look') return one.peekSlice(0, 2);
      return move === 'return' ? void one.return() : one[move](-value);
    });
  };
  const kinds = ['wrap', 'next', 'next', 'look', 'prepend', 'append'];
  const kind = fc.oneof(
    { arbitrary: fc.constantFrom(...kinds), weight: 30 },
    fc.constant('return'),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(kind, fc.nat(3)), { maxLength: 50, size: 'max' }), (moves) => {
      expect(run((one) => one, moves)).toEqual(run(apart, moves));
    }),
    { numRuns: 500 },
  );
});

test('a wrapped peekable still works, until the wrapper is closed', () => {
  const inner = peekable('abc');
  const outer = prepend(prepend(inner, 1), 0);
  expect([inner.peek(), outer.next().value, outer.next().value]).toEqual(['a', 0, 1]);
  inner.prepend('x');
  inner.append('z');
  expect([...outer]).toEqual(['x', 'a', 'b', 'c', 'z']);
  inner.prepend('y');
  outer.return();
  inner.prepend('late');
  expect(inner.hasNext()).toBe(false);
});
