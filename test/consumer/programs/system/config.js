import assert from 'node:assert/strict';
import { fromText, loadConfig } from 'iterloom/config';

const texts = { yaml: 'a: 1', toml: 'b = 2', json: '{ "c": 3, /* note */ }', env: 'D=4' };
loadConfig(Object.entries(texts).map(([format, text]) => fromText(text, format))).then((config) => {
  assert.deepEqual(config, { a: 1, b: 2, c: 3, D: '4' });
  console.log('ok');
});
