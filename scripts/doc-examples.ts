// Finds the TypeScript blocks in the manual and in doc comments, and makes them runnable.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './entries.ts';

export interface Example {
  /** The file and line where the block starts. */
  place: string;
  code: string;
}

function filesIn(root: string, folder: string, pattern: RegExp): string[] {
  return readdirSync(resolve(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .sort();
}

export function findExamples(root = ROOT): Example[] {
  const sources = filesIn(root, 'src', /(?<!\.test|\.test-d|\.generated)\.ts$/);
  return ['README.md', ...filesIn(root, 'docs', /\.md$/), ...sources].flatMap((file) => {
    const raw = readFileSync(resolve(root, file), 'utf8');
    const text = file.endsWith('.ts') ? raw.replace(/^ +\* ?/gm, '') : raw;
    return [...text.matchAll(/^```ts\r?\n([^]*?)^```/gm)].map((match) => ({
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
    }));
  });
}

/** The first block in a language under a heading of the page of whole programs. */
export function findProgram(heading: string, language: string): Example {
  const file = 'docs/programs.md';
  const sections = readFileSync(resolve(ROOT, file), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(heading)) ?? '';
  const code = new RegExp(`^\`{3}${language}\\r?\\n([^]*?)^\`{3}`, 'm').exec(section)?.[1];
  if (code === undefined) throw new Error(`${file} has no ${language} block under "${heading}"`);
  return { place: `${file}: ${heading}`, code };
}

/** Turns `x; // => value` and `x; // throws Name` into assertions, and compiles to JavaScript. */
export function toModule({ code }: Example): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let checked = '';
  let copied = 0;
  let claims = 0;
  const rewrite = (node: ts.Node): void => {
    const claim = /^\s*\/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (!ts.isExpressionStatement(node) || !claim) return node.forEachChild(rewrite);
    const actual = node.expression.getText();
    checked += code.slice(copied, node.getStart());
    checked +=
      claim[1] === '=>'
        ? `$assert.deepStrictEqual(${actual}, ${claim[2]});`
        : `await $assert.rejects(async () => { ${actual}; }, { name: '${claim[2]}' });`;
    copied = node.end;
    claims++;
  };
  rewrite(file);
  if (claims !== (code.match(/\/\/ (=>|throws) /g) ?? []).length) {
    throw new Error('A "// =>" or "// throws" comment does not follow an expression statement');
  }
  const source = `import $assert from 'node:assert';\n${checked}${code.slice(copied)}`;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}
