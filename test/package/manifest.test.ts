import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENTRIES, MANIFEST, ROOT } from '../../scripts/entries.ts';

const require = createRequire(import.meta.url);

// Rolldown adds a suffix to a name that two source files use. A function's shows only in stack
// traces, but a class's would be printed with every instance.
const nameOf = ({ name }) => name?.replace(/^([a-z]\w*)\$\d+$/, '$1');

describe.each(ENTRIES)('$name', ({ name, stem, source }) => {
  const path = name.replace('iterloom', '.');

  test('has every condition, in the order in which tools must try them', () => {
    const conditions = MANIFEST.exports[path];
    const { types, node, require: forJest, default: fallback, ...modules } = conditions;
    expect(Object.keys(conditions).join(' ')).toMatch(/^types .*require .*default$/);
    expect(types).toEqual({ import: `./dist/${stem}.d.ts`, default: `./dist/cjs/${stem}.d.ts` });
    expect([forJest, fallback]).toEqual([`./dist/cjs/${stem}.js`, `./dist/${stem}.js`]);
    expect(Object.keys(modules)).toEqual(expect.arrayContaining(['module-sync', 'module', 'bun']));
    // On servers, the root entry also turns fusion on for the plain functions.
    const forServers = Object.entries({ ...modules, require: forJest, default: fallback }).map(
      ([condition, file]) => [condition, file.replace('index.js', 'node.js')],
    );
    expect(node && Object.entries(node)).toEqual(path === '.' ? forServers : undefined);
    const forNode10 = path === '.' ? [MANIFEST.types] : MANIFEST.typesVersions['*'][path.slice(2)];
    expect(forNode10).toEqual([types.default]);
  });

  test('has the same exports in both builds as in the source, under the same names', async () => {
    const namesOf = (module) =>
      Object.fromEntries(Object.entries(module).map(([key, value]) => [key, nameOf(value)]));
    const expected = namesOf(await import(source));
    expect(namesOf(require(name))).toEqual(expected);
    expect(namesOf(require(`../../dist/cjs/${stem}.js`))).toEqual(expected);
  });
});

test("the README's links lead to files that the package ships", () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const paths = [...readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
  const isShipped = (path) => ['LICENSE', ...MANIFEST.files].includes(path.split('/')[0]);
  expect(paths).not.toEqual([]);
  expect(paths.filter((path) => !isShipped(path) || !existsSync(join(ROOT, path)))).toEqual([]);
});
