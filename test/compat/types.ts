// Has the compiler compare today's types with a release's.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { writeComparable } from './comparable.ts';
import { TYPE_DIFFERENCES } from './corrections.ts';
import { type Declarations, fileOfEntry } from './declarations.ts';
import { COMPILER_OPTIONS } from './names.ts';
import type { Release } from './release.ts';

/** Interfaces that only the library implements, which may therefore gain members. */
const MADE_BY_US = /^((Async)?(Seq|Reusable|Peekable)|Chained|Reused|Piped)$/;

interface Export {
  label: string;
  /** How a program names its type, after the name of the module. */
  reference: string;
  file: string;
  isValue: boolean;
}

function exportsOf(entries: string[], folder: string): Export[] {
  const paths = entries.map((entry) => join(folder, fileOfEntry(entry)));
  const program = ts.createProgram(paths, { ...COMPILER_OPTIONS, noLib: true, lib: [], types: [] });
  const checker = program.getTypeChecker();
  return entries.flatMap((entry, index) => {
    const source = program.getSourceFile(paths[index]);
    const module = source && checker.getSymbolAtLocation(source);
    return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
      const { name } = exported;
      const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0;
      const { flags, declarations = [] } = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const typeParameters = (declarations[0] as ts.InterfaceDeclaration).typeParameters;
      const generics = typeParameters ? `<${typeParameters.map(() => 'any').join()}>` : '';
      const common = { label: `${name} of ${entry}`, file: fileOfEntry(entry) };
      return flags & ts.SymbolFlags.Value
        ? { ...common, reference: name, isValue: true }
        : { ...common, reference: name + generics, isValue: false };
    });
  });
}

/** The exports whose types could break a program, each with the rule that it breaks. */
export function typeBreaks(
  released: Declarations,
  today: Declarations,
  entries: string[],
  folder: string,
): Map<string, string> {
  writeComparable(released, today, folder);
  const exports = exportsOf(entries, join(folder, 'released'));
  const pairs = exports.map(({ file, reference, isValue }, index) => {
    const typeIn = (build: string): string =>
      `${isValue ? 'typeof ' : ''}import('./${build}/${file.replace('.d.ts', '.js')}').${reference}`;
    return `export type Pair${index} = [${typeIn('released')}, ${typeIn('today')}];`;
  });
  const path = join(folder, 'pairs.ts');
  writeFileSync(path, pairs.join('\n'));
  const program = ts.createProgram([path], COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const breaks = new Map<string, string>();
  program.getSourceFile(path)?.statements.forEach((pair, index) => {
    const { elements } = (pair as ts.TypeAliasDeclaration).type as ts.TupleTypeNode;
    const [before, now] = elements.map((node) => checker.getTypeFromTypeNode(node));
    const { label, isValue } = exports[index];
    const [name] = label.split(' ');
    if (!name.endsWith('Options') && !checker.isTypeAssignableTo(now, before)) {
      breaks.set(label, isValue ? 'accepts less, or gives something else' : 'has become wider');
    } else if (!isValue && !MADE_BY_US.test(name) && !checker.isTypeAssignableTo(before, now)) {
      breaks.set(label, 'has become narrower, or has a new required member');
    }
  });
  return breaks;
}

/** The breaks that are not known, and the known differences that are gone. */
export function typeErrors(release: Release, today: Declarations, folder: string): string[] {
  const entries = Object.keys(release.values).filter((name) => name.startsWith('iterloom'));
  const breaks = typeBreaks(release.declarations, today, entries, folder);
  const known = TYPE_DIFFERENCES.filter(({ version }) => version === release.version).flatMap(
    ({ names }) => names,
  );
  const nameOf = (label: string): string => label.split(' ')[0];
  const found = [...breaks.keys()].map(nameOf);
  return [
    ...[...breaks].filter(([label]) => !known.includes(nameOf(label))).map((one) => one.join(' ')),
    ...known
      .filter((name) => !found.includes(name))
      .map((name) => `${name} is listed, but does not differ`),
  ];
}
