import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';
import { faultsOf, parsePage } from './python-page.ts';

const folder = projectFolder('rows-');
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const { rows, examples } = parsePage(read('../../docs/from-python.md'));
const answers = rows.flatMap(({ name, codes }) => codes.map((code) => ({ name, code })));

/** The reader's own functions and classes. Any other name that is called must exist. */
const OWN = ['fn', 'pred', 'callback', 'Class', 'Color'];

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

test('every Python name has one row', () => {
  const names = read('python-names.txt').trim().split(/\s+/).sort();
  expect(rows.map(({ name }) => name).sort()).toEqual(names);
});

// examples.test.ts runs the examples, and types.test.ts type-checks them.
test('every row that is more than a rename has an example, or says that nothing is offered', () => {
  expect(faultsOf({ rows, examples })).toEqual([]);
});

test.for([
  ['`take(source, n)` |', '', undefined],
  ['Not offered | No threads.', '', undefined],
  ['`take(source, n)` | Lazy.', 'take([], 1); // => []', undefined],
  ['`take(source, n)` | Lazy.', '', 'has no example'],
  ['`toArray(take(source, n))` |', '', 'has no example'],
  ['`slice(source, 1)` |', '', 'has no example'],
  ['`take(source, n)` | Lazy.', 'take([], 1);', 'asserts no result'],
  ['`take(source, n)` | Lazy.', '// Unlike Python:\ntake([], 1); // => []', 'asserts no result'],
  ['`take(source, n)` | Lazy.', 'drop([], 1); // => []', 'does not use take'],
  ['Not offered |', '', 'gives no reason'],
  ['Later | Soon.', '', 'has no code'],
])('the row %j with the example %j has the fault %j', ([cells, example, fault]) => {
  const block = example && `\`\`\`ts\n// lib.name\n${example}\n\`\`\``;
  const faults = faultsOf(parsePage(`| \`lib.name\` | ${cells} |\n\n${block}`));
  expect(faults).toEqual(fault ? [expect.stringContaining(fault)] : []);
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
