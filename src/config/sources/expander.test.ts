import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure } from '../../../test/support/config-failure.js';
import { explainConfigSync, fromObject, fromText, loadConfigSync } from '../index.ts';

const env = { HOST: 'h', EMPTY: '', RAW: '${HOST}\nb: 1', PATH: '/a' };
const source = (text, format) => fromText(text, format, { expand: true, env });

test.for([
  ['A=${HOST}:${PORT:-80}', 'h:80'],
  ['A=${EMPTY:-x}${EMPTY-y}${NO-z}', 'xz'],
  ['A=${NO:-${NOR:-{"a":1}}}', '{"a":1}'],
  ['A=${HOST:-${NO}}', 'h'],
  ['A="${B}"\nB=${HOST}\nHOST=own', 'own'],
  ['A=${PATH}\nPATH=${PATH}:/b', '/a:/b'],
  ['A=${RAW}', env.RAW],
  ["A='${HOST}'", '${HOST}'],
  ['A=$${HOST} pa$$ $HOST', '${HOST} pa$$ $HOST'],
])('expands %j', ([text, expected]) => {
  expect(loadConfigSync(source(text, 'env')).A).toBe(expected);
});

test.for([
  ['A=${NO}', /:1:1: \$\{NO\} is not set/],
  ['A=${constructor}', /is not set/],
  ['A=${EMPTY:?needed}', /is empty/],
  ['A=${B}\nB=${A:-x}', /cycle: A -> B -> A/],
  ['A=${A}', /cycle/],
  ['A=${HOST', /expected \$\{NAME\}/],
  [`A=${'${NO:-'.repeat(300)}${'}'.repeat(300)}`, /maxDepth/],
  [
    `A0=x\n${Array.from({ length: 40 }, (_, n) => `A${n + 1}=\${A${n}}\${A${n}}`).join('\n')}`,
    /maxBytes/,
  ],
])('refuses: %#', async ([text, message]) => {
  expect((await failure(source(text, 'env'))).message).toMatch(message);
});

test('expands YAML values but not keys, with the type of an earlier layer or the schema', () => {
  const text = 'a: &a ["${HOST}"]\nb: *a\n${HOST}: 1\nport: ${NO:-80}\non: ${NO:-yes}';
  expect(loadConfigSync(fromText(text, 'yaml')).port).toBe('${NO:-80}');
  const layers = [fromObject({ on: false }), source(text, 'yaml')];
  const schema = z.looseObject({ port: z.number() });
  expect(loadConfigSync(layers, { schema })).toEqual({
    a: ['h'],
    b: ['h'],
    '${HOST}': 1,
    port: 80,
    on: true,
  });
  const entries = explainConfigSync(source('a: ${HOST}\nb: ${NO:-1}\nc: ["${HOST}"]', 'yaml'));
  expect(entries.map(({ sensitive }) => sensitive)).toEqual([true, false, true]);
});
