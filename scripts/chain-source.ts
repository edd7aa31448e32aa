// Derives the chain's methods, with their types and docs, from the functions' own declarations.
import { dirname, relative, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const CHAIN = resolve(import.meta.dirname, '../src/chain');
const OPERATORS = resolve(CHAIN, 'operators.ts');
export const GENERATED = resolve(CHAIN, 'methods.generated.ts');

/** A lazy result's type, and the chain's type that takes its place. */
const CHAINED = new Map([
  ['Lazy', 'Chained'],
  ['LazyIterator', 'Seq'],
  ['AsyncLazyIterator', 'AsyncSeq'],
]);

type Shape = 'lazy' | 'within' | 'plain';

/** By convention, a source (or the tuple of them) has the type parameter `S`. */
function takesSource({ parameters }: ts.FunctionDeclaration): boolean {
  const type = parameters.at(0)?.type?.getText() ?? '';
  return type === 'S' || /^\[\s*\.\.\.(\w+: )?S\b/.test(type);
}

function shapeOf(returned: string): Shape {
  const lazy = `(${[...CHAINED.keys()].join('|')})<`;
  if (!new RegExp(`\\b${lazy}`).test(returned)) return 'plain';
  return new RegExp(`^${lazy}[^]*>$`).test(returned) ? 'lazy' : 'within';
}

function parameterText(parameter: ts.ParameterDeclaration): string {
  const dots = parameter.dotDotDotToken ? '...' : '';
  const mark = (parameter.questionToken ?? parameter.initializer) ? '?' : '';
  const name = parameter.name.getText();
  const inferred = parameter.initializer && ts.isNumericLiteral(parameter.initializer);
  const type = parameter.type?.getText() ?? (inferred ? 'number' : undefined);
  if (!type) throw new Error(`${parameter.parent.getSourceFile().fileName}: annotate ${name}`);
  return `${dots}${name}${mark}: ${type}`;
}

function methodText(name: string, declaration: ts.FunctionDeclaration): string {
  const [first, ...others] = declaration.parameters;
  const typeParameters = declaration.typeParameters ?? ts.factory.createNodeArray();
  const returned = (declaration.type?.getText() ?? '').replace(
    /\b\w+(?=<)/g,
    (word) => CHAINED.get(word) ?? word,
  );
  if (!first.dotDotDotToken) {
    const parameters = ['this: S', ...others.map(parameterText)].join(', ');
    return `${name}<${typeParameters.map((p) => p.getText()).join(', ')}>(${parameters}): ${returned};`;
  }
  // The chain is the first of the sources, and `S` is the rest of them.
  const withSelf = (text: string): string => text.replace(/\bS\b/g, '[Self, ...S]');
  const types = typeParameters.map((parameter) => {
    if (parameter.name.text !== 'S') return withSelf(parameter.getText());
    const each = parameter.constraint?.getText().replace(/^readonly |\[\]$/g, '') ?? 'Source';
    return `Self extends ${each}, ${parameter.getText()}`;
  });
  const rest = parameterText(first).replace(
    /^\.\.\.\w+: (S|\[\s*\.\.\.(\w+: )?S\b)|\bS\b/g,
    (text) => (text === 'S' ? withSelf(text) : text),
  );
  return `${name}<${types.join(', ')}>(this: Self, ${rest}): ${withSelf(returned)};`;
}

function docText(declaration: ts.FunctionDeclaration): string {
  return ts.getJSDocCommentsAndTags(declaration).at(0)?.getText() ?? '';
}

/** Notes the file of each of the library's types that a signature names. */
function collectTypes(node: ts.Node, checker: ts.TypeChecker, files: Map<string, string>): void {
  if (ts.isBlock(node)) return;
  if (ts.isTypeReferenceNode(node)) {
    const symbol = resolved(checker.getSymbolAtLocation(node.typeName), checker);
    const file = symbol?.declarations?.at(0)?.getSourceFile().fileName ?? '';
    const isOurs = !relative(dirname(CHAIN), file).startsWith('..');
    if (symbol && isOurs && !(symbol.flags & ts.SymbolFlags.TypeParameter)) {
      files.set(node.typeName.getText(), file);
    }
  }
  node.forEachChild((child) => collectTypes(child, checker, files));
}

function resolved(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function importText(files: Map<string, string>, usedIn: string): string {
  const byFile = new Map<string, string[]>();
  for (const [name, file] of [...files].sort()) {
    if (!new RegExp(`\\b${name}\\b`).test(usedIn)) continue;
    const path = relative(CHAIN, file)
      .replaceAll('\\', '/')
      .replace(/^(?!\.)/, './');
    byFile.set(path, [...(byFile.get(path) ?? []), name]);
  }
  return [...byFile]
    .sort()
    .map(([path, names]) => `import type { ${names.join(', ')} } from '${path}';`)
    .join('\n');
}

export async function chainSource(): Promise<string> {
  const program = ts.createProgram([OPERATORS], {
    module: ts.ModuleKind.NodeNext,
    allowImportingTsExtensions: true,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(OPERATORS) as ts.Node);
  const exports = checker.getExportsOfModule(module as ts.Symbol);
  const files = new Map([...CHAINED.values()].map((name) => [name, resolve(CHAIN, 'types.ts')]));
  const names: Record<Shape, string[]> = { lazy: [], within: [], plain: [] };
  const docs: string[] = [];
  const signatures: string[] = [];

  for (const symbol of exports.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const declared =
      resolved(symbol, checker)?.declarations?.filter(ts.isFunctionDeclaration) ?? [];
    const overloads = (declared.length > 1 ? declared.slice(0, -1) : declared).filter(takesSource);
    if (overloads.length === 0) continue;
    for (const overload of overloads) collectTypes(overload, checker, files);
    names[shapeOf(overloads[0].type?.getText() ?? '')].push(symbol.name);
    docs.push(docText(declared[0]));
    signatures.push(overloads.map((overload) => methodText(symbol.name, overload)).join('\n'));
  }

  const text = `// Written by \`npm run chain\` from the functions' declarations. Do not edit.
    ${importText(files, signatures.join('\n'))}
    import { ${Object.values(names).flat().sort().join(', ')} } from './operators.ts';

    /** The functions, by whether the result is a lazy iterator, has some within it, or neither. */
    export const METHODS: Record<'lazy' | 'within' | 'plain', object> = {
      ${Object.entries(names)
        .map(([shape, list]) => `${shape}: { ${list.join(', ')} }`)
        .join(',\n')}
    };

    /** The methods that sync and async chains share. */
    export interface ChainMethods {
      ${signatures.map((signature, index) => `${docs[index]}\n${signature}`).join('\n\n')}
    }`;
  return format(text, { ...(await resolveConfig(GENERATED)), filepath: GENERATED });
}
