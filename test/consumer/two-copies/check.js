// A program can end up with two copies, as when two of its dependencies need different versions.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as ours from 'iterloom';
import * as ourCollections from 'iterloom/collections';

const require = createRequire(import.meta.url);
const commonJs = join(dirname(require.resolve('iterloom/package.json')), 'dist/cjs');
const first = { ...ours, ...ourCollections };
const second = {
  ...require(join(commonJs, 'node.js')),
  ...require(join(commonJs, 'collections/index.js')),
};
assert.notEqual(first.seq, second.seq);

for (const [a, b] of [
  [first, second],
  [second, first],
]) {
  assert.deepEqual(a.toArray(b.map(a.range(3), (n) => n * 2)), [0, 2, 4]);
  assert.equal(a.seq(b.seq(b.range(10_000)).map((n) => n % 2)).sum(), 5000);
  assert.deepEqual(a.seq('abc').pipe(b.chunked, 2).flatten().toArray(), ['a', 'b', 'c']);
  assert.deepEqual(await a.toArray(b.merge(a.toAsync([1]), b.toAsync([1]))), [1, 1]);

  let closings = 0;
  async function* endless() {
    try {
      for (;;) yield 1;
    } finally {
      closings++;
    }
  }
  assert.equal(await a.first(b.map(a.filter(endless(), Boolean), String)), '1');
  assert.equal(closings, 1);

  class Id {
    constructor(value) {
      this.value = value;
    }
    [a.equals](other) {
      return this.value === other.value;
    }
    [a.hash]() {
      return this.value;
    }
  }
  assert.equal(b.ilen(b.unique([new Id(1), new Id(1), new Id(2)])), 2);
  assert.equal(new b.ValueMap([[new Id(1), 'found']]).get(new Id(1)), 'found');

  assert.ok(a.deepEqual(new a.ValueSet([[1]]), new b.ValueSet([[1]])));
  assert.equal(new a.Counter(b.countBy('banana')).get('a'), 3);
}
console.log('ok');
