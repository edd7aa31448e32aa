// A build's declarations, in a form in which those of two builds can be compared.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { BuiltPackage } from './built-package.ts';

/** The text of each declaration file without its comments, by its path below `dist/cjs`. */
export type Declarations = Record<string, string>;

export const parse = (text: string): ts.SourceFile =>
  ts.createSourceFile('file.d.ts', text, ts.ScriptTarget.Latest, true);

export function declarationsOf({ root, entries }: BuiltPackage): Declarations {
  const folder = join(root, readdirSync(join(root, 'dist')).includes('cjs') ? 'dist/cjs' : 'dist');
  const roots = entries.map((entry) => join(folder, fileOfEntry(entry)));
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const printer = ts.createPrinter({ removeComments: true });
  const files = ts.createProgram(roots, options).getSourceFiles();
  return Object.fromEntries(
    files
      .filter(({ fileName }) => join(fileName).startsWith(folder))
      .map(({ fileName }) => [
        fileName.slice(folder.length + 1),
        printer
          .printFile(parse(readFileSync(fileName, 'utf8')))
          .replace(/^\/{3}.*/gm, '')
          .replace(/\s+/g, ' '),
      ]),
  );
}

export const fileOfEntry = (entry: string): string =>
  `${entry}/index.d.ts`.slice('iterloom/'.length);
