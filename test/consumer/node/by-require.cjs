const assert = require('node:assert/strict');
const manifest = require('iterloom/package.json');

for (const path of Object.keys(manifest.exports)) {
  assert.notDeepEqual(Object.keys(require(`iterloom${path.slice(1)}`)), []);
}

const { seq } = require('iterloom');
const { Counter } = require('iterloom/collections');

const counts = seq('banana').countBy();
assert.ok(counts instanceof Counter);
assert.equal(counts.get('a'), 3);
