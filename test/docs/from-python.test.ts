import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES } from '../../scripts/entries.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const rows = [...read('../../docs/from-python.md').matchAll(/^\| `(\w+\.\w+)` +\|([^|]*)\|/gm)];
const modules = await Promise.all(ENTRIES.map(({ source }) => import(source)));
const exported = new Set(modules.flatMap(Object.keys));

/** What the rows call the reader's own functions and classes. */
const PLACEHOLDERS = new Set(['fn', 'pred']);

/** The names that a piece of code calls or constructs, or the code itself if it is one name. */
function namesIn(code) {
  const names = /^[A-Z]\w+$/.test(code) ? [code] : [];
  const visit = (node) => {
    if (ts.isCallOrNewExpression(node) && ts.isIdentifier(node.expression)) {
      names.push(node.expression.text);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('row.ts', code, ts.ScriptTarget.Latest));
  return names;
}

test('every Python name has one row, with code in it', () => {
  expect(rows.map(([, name]) => name).sort()).toEqual(
    read('python-names.txt').trim().split(/\s+/).sort(),
  );
  expect(rows.filter(([, , answer]) => !answer.includes('`'))).toEqual([]);
});

test('every function and class that a row names exists', () => {
  const named = rows.flatMap(([, , answer]) =>
    [...answer.matchAll(/`([^`]+)`/g)].flatMap(([, code]) => namesIn(code)),
  );
  expect(named.length).toBeGreaterThan(400);
  const isKnown = (name) => exported.has(name) || name in globalThis || PLACEHOLDERS.has(name);
  expect([...new Set(named)].filter((name) => !isKnown(name))).toEqual([]);
});
