import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { ROOT } from '../../../scripts/entries.ts';

type Module = Record<string, (...args: unknown[]) => unknown>;

const load = (entry: string): Promise<Module> =>
  import(pathToFileURL(join(ROOT, entry.replace('iterloom', 'dist'), 'index.js')).href);

/** The root entry, as it is built. */
export const library = await load('iterloom');

/** Runs an example up to its first call of the root entry's `name`, and gives the arguments. */
export async function firstCall(name: string, example: string): Promise<unknown[] | undefined> {
  const entries = ts.preProcessFile(example).importedFiles.map(({ fileName }) => fileName);
  if (!entries.every((entry) => entry.startsWith('iterloom'))) return undefined;
  const modules = new Map<string, Module>();
  for (const entry of entries) modules.set(entry, await load(entry));

  const stop = new Error('The call was reached');
  let found: unknown[] | undefined;
  const record = (...args: unknown[]): never => {
    found = args;
    throw stop;
  };
  modules.set('iterloom', { ...library, [name]: record });

  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(example, { compilerOptions });
  const run = compileFunction(`return (async () => {${outputText}})()`, ['require', 'exports']);
  try {
    await run((entry: string) => modules.get(entry), {});
  } catch (error) {
    if (error !== stop) throw new Error(`The example of ${name} failed`, { cause: error });
  }
  return found;
}
