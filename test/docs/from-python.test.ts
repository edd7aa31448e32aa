import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';

const folder = projectFolder('rows-');
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const rows = [...read('../../docs/from-python.md').matchAll(/^\| `(\w+\.\w+)` \|([^|]*)\|/gm)];
const answers = rows.flatMap(([, name, cell]) =>
  [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => ({ name, code })),
);

/** The reader's own functions and classes. Any other name that is called must exist. */
const OWN = ['fn', 'pred', 'callback', 'Class', 'Color', 'Parent'];

/** The names that stand for the reader's values: those in lower case that are not called. */
function valuesIn(code) {
  const names = new Set(OWN);
  const visit = (node) => {
    const isCallee = ts.isCallOrNewExpression(node.parent) && node.parent.expression === node;
    const isOwnName = !isCallee && !ts.isDecorator(node.parent);
    if (ts.isIdentifier(node) && isOwnName && /^[a-z]/.test(node.text)) names.add(node.text);
    node.forEachChild(visit);
  };
  ts.createSourceFile('row.ts', code, ts.ScriptTarget.Latest, true).forEachChild(visit);
  return [...names].filter((name) => !['default', 'undefined', 'naturalCompare'].includes(name));
}

test('every Python name has one row, with code in it', () => {
  const names = read('python-names.txt').trim().split(/\s+/).sort();
  expect(rows.map(([, name]) => name).sort()).toEqual(names);
  expect([...new Set(answers.map(({ name }) => name))].sort()).toEqual(names);
});

test('every answer compiles, so its exports, arguments and options exist', async () => {
  const imported = new Set();
  let text = `import type { Source } from 'iterloom'; import type { ConfigSource } from 'iterloom/config';`;
  for (const { name, source } of ENTRIES) {
    const names = Object.keys(await import(source)).filter((one) => !imported.has(one));
    for (const one of names) imported.add(one);
    text += `import { ${names.join(', ')} } from '${name}';`;
  }
  for (const { code } of answers) {
    text += `\nvoid (async (${valuesIn(code).map((name) => `${name}: any`)}) => {{ ${code}; }});`;
  }

  const path = join(folder, 'rows.ts');
  writeFileSync(path, text);
  const config = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.tools.json'), {}, ts.sys);
  const program = ts.createProgram([path], config.options);
  const file = program.getSourceFile(path);
  const errors = ts.getPreEmitDiagnostics(program, file).map(({ start, messageText }) => {
    const answer = answers[file.getLineAndCharacterOfPosition(start).line - 1];
    return `${answer?.name}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300)}`;
  });
  expect(errors).toEqual([]);
});
