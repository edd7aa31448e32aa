// Derives the names of each function's options, which strict mode checks, from the types.
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { ENTRIES, ROOT } from './entries.ts';

export const OPTION_NAMES = resolve(ROOT, 'src/chain/strict/option-names.generated.ts');

/** By convention, the parameter or the tuple's element that holds options is named `options`. */
function optionsNode({ parameters }: ts.SignatureDeclaration): ts.Node | undefined {
  const find = (node: ts.Node): ts.Node | undefined => {
    if (ts.isFunctionTypeNode(node)) return undefined;
    if (!ts.isParameter(node) && !ts.isNamedTupleMember(node)) return node.forEachChild(find);
    const isOptions =
      node.name.getText() === 'options' || /^\w+Options\b/.test(node.type?.getText() ?? '');
    return isOptions ? node.type : node.type && find(node.type);
  };
  return parameters.map(find).findLast(Boolean);
}

/** The keys that a type allows, with `*` if it allows any. */
function keysOf(declared: ts.Type, checker: ts.TypeChecker): string[] {
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => keysOf(part, checker));
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return [];
  return type.getStringIndexType() ? ['*'] : type.getProperties().map(({ name }) => name);
}

/** An export's own signatures and those of its methods, each with the name it has in errors. */
function signaturesOf(name: string, declaration: ts.Node): [string, ts.SignatureDeclaration][] {
  if (ts.isFunctionDeclaration(declaration)) return [[name, declaration]];
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) return [];
  const members: readonly ts.Node[] = declaration.members;
  return members.flatMap((member): [string, ts.SignatureDeclaration][] => {
    if (ts.isConstructorDeclaration(member)) return [[name, member]];
    const isMethod = ts.isMethodDeclaration(member) || ts.isMethodSignature(member);
    return isMethod && ts.isIdentifier(member.name) ? [[member.name.text, member]] : [];
  });
}

/** Leaves out the implementation of an overloaded function, which users cannot call. */
function publicDeclarations({ declarations = [] }: ts.Symbol): ts.Declaration[] {
  const isOverloaded = declarations.filter(ts.isFunctionDeclaration).length > 1;
  return declarations.filter(
    (node) => !(isOverloaded && ts.isFunctionDeclaration(node) && node.body),
  );
}

export async function optionNamesSource(): Promise<string> {
  const entries = ENTRIES.map(({ source }) => source);
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.NodeNext,
    allowImportingTsExtensions: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const exports = entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node);
    return checker.getExportsOfModule(module as ts.Symbol);
  });
  const known = new Map<string, string[]>();
  for (const exported of exports) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    for (const [name, signature] of publicDeclarations(symbol).flatMap((node) =>
      signaturesOf(symbol.name, node),
    )) {
      const node = optionsNode(signature);
      const keys = node ? keysOf(checker.getTypeAtLocation(node), checker) : [];
      known.set(name, [...(known.get(name) ?? []), ...keys]);
    }
  }
  const rows = [...known]
    .filter(([, keys]) => keys.length > 0 && !keys.includes('*'))
    .map(([name, keys]) => `${name}: '${[...new Set(keys)].sort().join(' ')}'`)
    .sort();
  const text = `// Written by \`npm run chain\` from the functions' declarations. Do not edit.

    /** The names of each function's options, with spaces between them. */
    export const OPTION_NAMES: Record<string, string> = {\n${rows.join(',\n')} };`;
  return format(text, { ...(await resolveConfig(OPTION_NAMES)), filepath: OPTION_NAMES });
}
