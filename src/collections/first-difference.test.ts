import { expect, test } from 'vitest';
import { assertEqual, firstDifference, InequalityError, setPath } from './index.ts';

const key = [1];

test.for([
  [1, 2, [], 'value', 'value: expected 2, got 1'],
  [{ a: [1, '2'] }, { a: [1, 2] }, ['a', 1], 'type', 'value.a[1]: expected 2, got "2"'],
  [[null], [{}], [0], 'type', 'value[0]: expected {}, got null'],
  [{ 'a b': [1] }, { 'a b': [] }, ['a b'], 'length', 'value["a b"]: expected a length of 0, got 1'],
  [{}, { a: undefined }, ['a'], 'missing', 'value.a: expected undefined, which is missing'],
  [{ a: {}, b: 1 }, { a: {} }, ['b'], 'extra', 'value.b: got 1, which is extra'],
  [[new Set([1])], [new Set([1, 2])], [0], 'missing', 'value[0]: expected 2, which is missing'],
  [new Map([[key, 1]]), new Map([[[1], 2]]), [key], 'value', 'expected 2, got 1'],
  [Uint8Array.of(1, 2), Uint8Array.of(1, 3), [1], 'value', 'value[1]: expected 3, got 2'],
  [new Date(0), new Date(1), [], 'value', 'got 1970-01-01T00:00:00.000Z'],
])('%o and %o', ([a, b, path, reason, message]) => {
  expect(firstDifference(a, b)).toMatchObject({ path, reason });
  expect(() => assertEqual(a, b)).toThrow(message);
});

test('the error has the fields of the difference, and a label', () => {
  const check = () => assertEqual([1], [2], 'ids');
  expect(check).toThrow(InequalityError);
  expect(check).toThrow(
    expect.objectContaining({
      path: [0],
      actual: 1,
      expected: 2,
      message: 'ids: value[0]: expected 2, got 1',
    }),
  );
});

test('finds a difference 100,000 deep, and keeps the message short', () => {
  const path = Array(100_000).fill('a');
  const difference = firstDifference(setPath({}, path, 1), setPath({}, path, 2));
  expect(difference.path.length).toBe(path.length);
  expect(new InequalityError(difference).message).toBe(
    `value…${'.a'.repeat(20)}: expected 2, got 1`,
  );
});

test('the message shows what objects hold, and why look-alikes differ', () => {
  class Point {
    x = 1;
  }
  expect(() => assertEqual([{ a: [1, [2]] }], [new Map([[[1], new Set([2])]])])).toThrow(
    'expected Map { [1] => Set { 2 } }, got { a: [1, […]] }',
  );
  expect(() => assertEqual(new Point(), new Point())).toThrow(/got Point { x: 1 }, .* identity/);
  const long = 'x'.repeat(50);
  expect(() => assertEqual(`${long}a`, `${long}b`)).toThrow('from index 50, "b" and "a"');
});
