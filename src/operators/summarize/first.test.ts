import { first, last, min, minmax, nthOrLast, one, TooShortError } from 'iterloom';
import { expect, test } from 'vitest';

test.each([first, last, min, minmax, (items, options) => nthOrLast(items, 2, options)])(
  'a default counts if its key is present: %o',
  (fn) => {
    expect(fn([], { default: undefined })).toBeUndefined();
    expect(() => fn([], {})).toThrow(TooShortError);
  },
);

test('one shows the items that were too many', () => {
  expect(() => one(['a', 2, 3])).toThrow('one: expected one item, got "a", 2 and perhaps more');
});
