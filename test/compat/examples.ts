// Compiles and runs a release's doc examples against today's build.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { type Example, toModule } from '../../scripts/doc-examples.ts';
import { CORRECTIONS } from './corrections.ts';
import { COMPILER_OPTIONS } from './names.ts';
import type { Release } from './release.ts';

export function correctedExamples({ version, examples }: Release): Example[] {
  const codes = new Map(examples.map(({ place, code }) => [place, code]));
  for (const { place, released, corrected } of CORRECTIONS.filter(
    (one) => one.version === version,
  )) {
    const code = codes.get(place);
    if (!code?.includes(released)) throw new Error(`${place} of ${version} lacks "${released}"`);
    codes.set(
      place,
      code.replace(released, () => corrected),
    );
  }
  return [...codes].map(([place, code]) => ({ place, code }));
}

/** `folder` must be inside the package, where its name resolves to its build. */
export function compileErrors(examples: Example[], folder: string): string[] {
  const places = new Map(
    examples.map(({ place, code }, index) => {
      const file = join(folder, `${index}.ts`);
      writeFileSync(file, `${code}\nexport {};\n`);
      return [file, place];
    }),
  );
  const program = ts.createProgram([...places.keys()], COMPILER_OPTIONS);
  return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const place = places.get(resolve(file?.fileName ?? '')) ?? file?.fileName ?? 'The program';
    return `${place} does not compile: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

export async function runErrors(examples: Example[], folder: string): Promise<string[]> {
  const modules = examples.map((example, index) => {
    const file = join(folder, `${index}.js`);
    writeFileSync(file, toModule(example));
    return { place: example.place, file };
  });
  const list = join(folder, 'modules.json');
  writeFileSync(list, JSON.stringify(modules));
  const runner = join(import.meta.dirname, 'programs/run-examples.js');
  return promisify(execFile)(process.execPath, [runner, list], { timeout: 300_000 }).then(
    () => [],
    (error: unknown) => [
      String((error as { stderr?: string }).stderr?.trim() ?? error) || String(error),
    ],
  );
}
