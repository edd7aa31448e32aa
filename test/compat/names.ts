// Every name that a program can depend on: exports, methods, members and options.
import { join } from 'node:path';
import ts from 'typescript';
import type { BuiltPackage } from './built-package.ts';
import type { Names } from './release.ts';

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

function methodsOf(object: object): string[] {
  const prototype = Object.getPrototypeOf(object) as object;
  return Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
}

export async function valueNames(built: BuiltPackage): Promise<Names> {
  const names: Names = {};
  for (const entry of built.entries)
    names[entry] = Object.keys((await built.load(entry)) as object);
  const { seq } = (await built.load('iterloom')) as typeof import('iterloom');
  names['the sync chain'] = methodsOf(seq([]));
  names['the async chain'] = methodsOf(seq([]).toAsync());
  return names;
}

/** Reads the members and options of exports, as `member`, `(option)` and `member(option)`. */
class NameReader {
  private readonly checker: ts.TypeChecker;
  private readonly isWanted: (member: ts.Symbol) => boolean;

  constructor(checker: ts.TypeChecker, isWanted: (member: ts.Symbol) => boolean) {
    this.checker = checker;
    this.isWanted = isWanted;
  }

  namesOf(exported: ts.Symbol): string[] {
    const { checker } = this;
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
    const names = types.flatMap((type) => [
      ...this.optionsOf(type),
      ...this.membersOf(type).flatMap((member) => [
        member.name,
        ...this.optionsOf(checker.getTypeOfSymbol(member)).map((option) => member.name + option),
      ]),
    ]);
    return [...new Set(names)].sort();
  }

  private optionsOf(type: ts.Type): string[] {
    return [...type.getCallSignatures(), ...type.getConstructSignatures()]
      .flatMap((signature) => signature.parameters)
      .filter(({ name }) => /options|^args$/i.test(name))
      .flatMap((parameter) => this.membersOf(this.checker.getTypeOfSymbol(parameter)))
      .map(({ name }) => `(${name})`);
  }

  private membersOf(declared: ts.Type): ts.Symbol[] {
    const { checker } = this;
    const type = checker.getBaseConstraintOfType(declared) ?? declared;
    if (type.isUnion()) return type.types.flatMap((one) => this.membersOf(one));
    // The options of a variadic function are the last element of a tuple.
    if (checker.isTupleType(type)) {
      const last = checker.getTypeArguments(type as ts.TypeReference).at(-1);
      return last ? this.membersOf(last) : [];
    }
    return type.getProperties().filter(this.isWanted);
  }
}

function isPublic({ name, declarations = [] }: ts.Symbol): boolean {
  const isHidden = (node: ts.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
  return !/^(__[@#]|#|prototype$)/.test(name) && !declarations.some(isHidden);
}

const isInherited = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => node.getSourceFile().fileName.includes('/node_modules/'));

/** With `inherited`, members that come from the language's and Node's own types count too. */
export function typeNames(built: BuiltPackage, { inherited }: { inherited: boolean }): Names {
  const importer = join(built.root, 'importer.ts');
  const files = built.entries.map((entry) => {
    const { resolvedModule } = ts.resolveModuleName(entry, importer, COMPILER_OPTIONS, ts.sys);
    if (!resolvedModule) throw new Error(`${entry} has no declarations`);
    return resolvedModule.resolvedFileName;
  });
  const program = ts.createProgram(files, COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const reader = new NameReader(
    checker,
    (one) => isPublic(one) && (inherited || !isInherited(one)),
  );
  const names: Names = {};
  built.entries.forEach((entry, index) => {
    const file = program.getSourceFile(files[index]);
    const module = file && checker.getSymbolAtLocation(file);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      names[`${exported.name} of ${entry}`] = reader.namesOf(exported);
    }
  });
  return names;
}

export function missingNames(released: Names, today: Names): string[] {
  return Object.entries(released).flatMap(([owner, names]) => {
    if (!Object.hasOwn(today, owner)) return `${owner} is gone`;
    return names
      .filter((name) => !today[owner].includes(name))
      .map((name) => `${owner} lacks ${name}`);
  });
}
