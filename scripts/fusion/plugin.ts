// For Rolldown and Vitest: gives each file of cursors an export of their blueprints, and makes
// src/fusion/blueprints.ts the list of them all. A bundle without that list has none of them.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readBlueprints } from './read-blueprints.ts';

const SOURCE = resolve(import.meta.dirname, '../../src');
const FOLDERS = ['errors', 'values', 'engine', 'operators'];
const LIST = join(SOURCE, 'fusion/blueprints.ts');

interface Plugin {
  name: string;
  enforce: 'pre';
  transform(code: string, id: string): { code: string; map: null } | undefined;
}

function cursorFiles(): string[] {
  return FOLDERS.flatMap((folder) =>
    readdirSync(join(SOURCE, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /(?<!\.test|\.test-d)\.ts$/.test(name) && !/^async[\\/]/.test(name))
      .map((name) => join(SOURCE, folder, name)),
  ).sort();
}

export function blueprintsPlugin(): Plugin {
  const files = new Set(cursorFiles());
  const read = new Map<string, string>();
  const blueprintsIn = (source: string): string => {
    if (!read.has(source)) read.set(source, readBlueprints(source));
    return read.get(source) as string;
  };
  const list = (): string => {
    const paths = [...files].filter((path) => blueprintsIn(readFileSync(path, 'utf8')));
    const imports = paths.map(
      (path, at) => `import { blueprints as b${at} } from ${JSON.stringify(path)};`,
    );
    const lists = paths.map((_, at) => `...b${at}()`);
    return `${imports.join('\n')}\nexport function blueprints() { return [${lists.join()}]; }`;
  };
  return {
    name: 'blueprints',
    enforce: 'pre',
    transform(code, id) {
      if (resolve(id) === LIST) return { code: list(), map: null };
      const found = files.has(resolve(id)) && blueprintsIn(code);
      return found
        ? { code: `${code}\nexport const blueprints = () => [${found}];\n`, map: null }
        : undefined;
    },
  };
}
