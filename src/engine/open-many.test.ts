import { runInNewContext } from 'node:vm';
import * as it from 'iterloom';
import { expect, test } from 'vitest';

class Point {}

test.each(['product', 'randomProduct', 'zipLongest', 'mergeSorted', 'interleaveRandomly'])(
  '%s takes only a plain object or undefined for options',
  (name) => {
    for (const bad of [new Date(), new Point(), /a/, Promise.resolve([])]) {
      expect(() => it[name]([1, 2], bad)).toThrow(`${name}: source 2 must be an iterable`);
    }
    for (const options of [undefined, {}, Object.create(null), runInNewContext('({})')]) {
      expect([...it[name]([1], options)].flat()).toEqual([1]);
    }
  },
);

test("an instance that has one of the function's options is options", () => {
  class Options {
    fill = 0;
    get repeat() {
      return 2;
    }
  }
  expect([...it.zipLongest([1], [], new Options())]).toEqual([[1, 0]]);
  expect([...it.product([1], new Options())]).toEqual([[1, 1]]);
});
