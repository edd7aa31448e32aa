import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { findExamples, findProgram } from '../../scripts/doc-examples.ts';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';

const folder = projectFolder('types-');

const places = new Map(
  [...findExamples(), findProgram('A paged API', 'typescript')].map(({ place, code }, index) => {
    const file = join(folder, `${index}.ts`);
    writeFileSync(file, `${code}\nexport {};\n`);
    return [file, place];
  }),
);
const entries = ENTRIES.map(({ source }) => source);
const config = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.tools.json'), {}, ts.sys);
const linted = join(folder, 'for-each.ts');
writeFileSync(
  linted,
  `import { forEach, seq } from 'iterloom';
  declare const words: AsyncIterable<string>;
  forEach([1], async () => {});
  seq([1]).forEach(async () => {});
  await forEach(words, async () => {});
  await seq(words).forEach(async () => {});
  seq([1]).forEach((n) => n);`,
);
const program = ts.createProgram(
  [...config.fileNames, ...entries, ...places.keys(), linted],
  config.options,
);

function errorsIn(files, within = program) {
  return files
    .map((name) => within.getSourceFile(name))
    .flatMap((file) => [
      ...within.getSyntacticDiagnostics(file),
      ...within.getSemanticDiagnostics(file),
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

const STRICT_FLAGS = join(ROOT, 'src/engine/strict-flags.test-d.ts');

test('the types hold under the strictest flags', () => {
  const flags = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };
  const strictest = ts.createProgram([STRICT_FLAGS], { ...config.options, ...flags });
  expect(errorsIn([STRICT_FLAGS], strictest)).toEqual([]);
});

test('hovers in generic code use the short names, and those of a chain have an example', () => {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(STRICT_FLAGS)),
  );
  const typeOf = (wanted) => checker.getTypeOfSymbol(exported.find(({ name }) => name === wanted));
  for (const name of ['chained', 'nested']) {
    const hover = checker.typeToString(typeOf(name), undefined, ts.TypeFormatFlags.NoTruncation);
    expect(hover).toMatch(/Value<(Lazy|Chained)</);
    expect(hover).not.toContain('ByMode');
  }
  const tags = typeOf('chain').getProperty('chunked').getJsDocTags();
  expect(tags.map(({ name }) => name)).toContain('example');
});

test('no-misused-promises flags an async callback of a sync forEach only', async () => {
  const eslint = new ESLint({
    cwd: folder,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['*.ts'],
      plugins: { ts: tseslint.plugin },
      languageOptions: {
        parser: tseslint.parser,
        parserOptions: { programs: [program], tsconfigRootDir: ROOT },
      },
      rules: { 'ts/no-misused-promises': 'error' },
    },
  });
  const [{ messages }] = await eslint.lintFiles(linted);
  expect(messages.map(({ line }) => line)).toEqual([3, 4]);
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
