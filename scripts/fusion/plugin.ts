// For Rolldown and Vitest: puts each cursor's and step's blueprint into its class, so that a bundle
// has the blueprints of only the classes that it uses.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { addBlueprints } from './read-blueprints.ts';

const SOURCE = resolve(import.meta.dirname, '../../src');
const FOLDERS = ['errors', 'values', 'engine', 'operators'];
const IMPORT = `import { withBlueprint } from ${JSON.stringify(join(SOURCE, 'fusion/blueprint.ts'))};`;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.esnext.d.ts'],
  types: [],
  allowImportingTsExtensions: true,
  noEmit: true,
};

interface Plugin {
  name: string;
  enforce: 'pre';
  transform(code: string, id: string): { code: string; map: null } | undefined;
}

/** What waits for promises or timers would gain nothing, and so `operators/async` is left out. */
function cursorFiles(): string[] {
  return FOLDERS.flatMap((folder) =>
    readdirSync(join(SOURCE, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /(?<!\.test|\.test-d)\.ts$/.test(name) && !/^async[\\/]/.test(name))
      .map((name) => join(SOURCE, folder, name)),
  );
}

/** The build fails if a method to be inlined has a form that is not supported. */
export function blueprintsPlugin(files = cursorFiles()): Plugin {
  let program: ts.Program | undefined;
  return {
    name: 'blueprints',
    enforce: 'pre',
    transform(code, id) {
      if (!files.includes(resolve(id))) return undefined;
      // In watch mode, the file may have changed since it was checked.
      if (program?.getSourceFile(id)?.text !== code) program = ts.createProgram(files, OPTIONS);
      const text = addBlueprints(
        program.getSourceFile(id) as ts.SourceFile,
        program.getTypeChecker(),
      );
      return text === undefined ? undefined : { code: `${text}\n${IMPORT}\n`, map: null };
    },
  };
}
