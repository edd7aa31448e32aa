// The tutorial's blocks build on each other, so they are checked as one program. They are marked
// `typescript`, since a block marked `ts` is run alone.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { toModule } from '../../scripts/doc-examples.ts';
import { ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';

const folder = projectFolder('tutorial-');
const place = 'docs/tutorial.md';
const blocks = readFileSync(join(ROOT, place), 'utf8').matchAll(/^```typescript\r?\n([^]*?)^```/gm);
const code = [...blocks].map(([, block]) => block).join('\n');

test('the steps give the results that they show, and write the report', async () => {
  const path = join(folder, 'report.js');
  writeFileSync(path, toModule({ place, code }));
  process.chdir(folder);
  onTestFinished(() => process.chdir(ROOT));
  await import(path);
  expect(readFileSync('report.csv', 'utf8')).toContain('/search');
});

test('the steps compile', () => {
  const path = join(folder, 'steps.ts');
  writeFileSync(path, code);
  const config = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.tools.json'), {}, ts.sys);
  const program = ts.createProgram([path], config.options);
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);
});
