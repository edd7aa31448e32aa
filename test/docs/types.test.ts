import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { findExamples } from '../../scripts/doc-examples.ts';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';

const folder = projectFolder('types-');

const places = new Map(
  findExamples().map(({ place, code }, index) => {
    const file = join(folder, `${index}.ts`);
    writeFileSync(file, `${code}\nexport {};\n`);
    return [file, place];
  }),
);
const entries = ENTRIES.map(({ source }) => source);
const config = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.tools.json'), {}, ts.sys);
const program = ts.createProgram(
  [...config.fileNames, ...entries, ...places.keys()],
  config.options,
);

function errorsIn(files) {
  return files
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ file, start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      const message = ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 400);
      return `${places.get(file.fileName) ?? file.fileName} +${line}: ${message}`;
    });
}

// A count of the compiler's work, which unlike its time is the same on every machine.
test('a chain of twenty stages is cheap to type-check', () => {
  const before = program.getInstantiationCount();
  expect(errorsIn([join(ROOT, 'src/chain/long-chain.test-d.ts')])).toEqual([]);
  expect(program.getInstantiationCount() - before).toBeLessThan(10_000);
});

test('every code block in the docs and doc comments type-checks', () => {
  expect(errorsIn([...places.keys()])).toEqual([]);
});

test('the type tests, examples and scripts type-check', () => {
  expect(config.fileNames.some((name) => name.endsWith('.test-d.ts'))).toBe(true);
  expect(errorsIn(config.fileNames)).toEqual([]);
});

test('every export has a doc comment, with an example unless it is only a type', () => {
  const checker = program.getTypeChecker();
  const lacking = entries
    .flatMap((entry) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
    )
    .filter((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const hasExample = symbol.getJsDocTags().some(({ name }) => name === 'example');
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      return symbol.getDocumentationComment(checker).length === 0 || (isValue && !hasExample);
    });
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
